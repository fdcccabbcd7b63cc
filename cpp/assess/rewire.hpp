#pragma once

#include "model/edge_weights.hpp"
#include "support/random.hpp"

namespace motif::assess {

/// A random simple graph in which each vertex has as many edges as here; if directed, as many arcs out, arcs
/// in and mutual pairs. If the weights have sides, every edge still crosses. Each weight stays with one end
/// of its edge.
Graph rewire(const EdgeWeights& weights, Random& random);

}  // namespace motif::assess
