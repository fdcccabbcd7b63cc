#pragma once

#include "overlap/problem.hpp"
#include "support/run_context.hpp"

namespace motif::overlap {

/// The edges of a `rewardProblem`, with the rewards under which the best communities are the likeliest ones,
/// given one density of edges inside communities and one outside. The two are estimated from a partition.
///
/// The paper's rewards make non-edges so cheap on a sparse graph that communities swell with chance
/// neighbours, which hides how many there are.
Problem likelihoodProblem(const Problem& problem, RunContext& context);

}  // namespace motif::overlap
