#pragma once

#include "graph/graph.hpp"
#include "support/run_context.hpp"

// For the solvers that see only which vertices are adjacent.
namespace motif {

inline constexpr Index maxListedTriangles = 5'000'000;

/// Tells the user if the graph has weights or directions, which have no effect.
void warnOfIgnoredDetail(const Graph& graph, RunContext& context);

/// The number of triangles. Throws `tooLarge` as soon as it passes `maxListedTriangles`.
Index countListableTriangles(const Graph& graph);

}  // namespace motif
