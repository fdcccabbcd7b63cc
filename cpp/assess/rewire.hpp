#pragma once

#include "graph/graph.hpp"
#include "support/random.hpp"

namespace motif::assess {

/// A random simple graph in which each vertex has as many edges as here; if directed, as many arcs out, arcs
/// in and mutual pairs. Each weight stays with one end of its edge.
Graph rewire(const Graph& graph, Random& random);

}  // namespace motif::assess
