#pragma once

#include "overlap/problem.hpp"
#include "support/run_context.hpp"

namespace motif::overlap {

/// A good partition of the active vertices, largest cluster first. Above 1, `resolution` repels unlisted
/// pairs more than the problem does, which gives smaller clusters.
Groups startingPartition(const Problem& problem, double resolution, RunContext& context);

}  // namespace motif::overlap
