#pragma once

#include "overlap/problem.hpp"
#include "support/run_context.hpp"

namespace motif::overlap {

/// A good partition, largest cluster first and without the single vertices. A higher `fineness` gives smaller
/// clusters.
Groups startingPartition(const Problem& problem, RunContext& context, double fineness = 1);

}  // namespace motif::overlap
