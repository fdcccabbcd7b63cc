#pragma once

#include "model/instance.hpp"
#include "model/pair_weights.hpp"
#include "partition/solve.hpp"

namespace motif {

/// The paper's weights do not see degrees, so a lone vertex can often trade places with a better connected
/// member of a cluster at no cost. Of such tied optima this takes the one of higher modularity, which leaves
/// alone the vertex that is torn between clusters. The solution must be optimal; its trace is kept in step.
void breakTies(const PairWeights& pairs, const Instance& instance, Solution& solution);

}  // namespace motif
