#pragma once

#include "cover/greedy.hpp"

namespace motif::cover {

/// The construction that proves Theorem 4: take each vertex with probability 1/(d + 1), and drop those that
/// have a non-neighbour among the taken. Draws until all is covered, or the work or the time runs out.
void sampleCliques(const Graph& graph, PartialCover& cover, RunContext& context);

}  // namespace motif::cover
