#pragma once

#include <functional>
#include <span>

#include "graph/graph.hpp"

namespace motif::cover {

/// Returns whether to go on.
using CliqueVisitor = std::function<bool(std::span<const Vertex>)>;

/// Visits each maximal clique of two or more vertices, those of the sparser parts first. Returns false if the
/// visitor, the work limit or the time limit stopped it early.
bool forEachMaximalClique(const Graph& graph, double workLimit, RunContext& context,
                          const CliqueVisitor& visit);

}  // namespace motif::cover
