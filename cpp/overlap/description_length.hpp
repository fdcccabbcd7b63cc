#pragma once

#include "overlap/problem.hpp"
#include "support/run_context.hpp"

namespace motif::overlap {

/// The nats that it takes to write down the communities, and then the problem with their help. `cost` is
/// theirs.
double descriptionLength(const Problem& problem, const Groups& communities, double cost, RunContext& context);

}  // namespace motif::overlap
