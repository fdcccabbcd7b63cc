#pragma once

#include "model/instance.hpp"
#include "relaxation/incumbent.hpp"
#include "support/run_context.hpp"

namespace motif {

/// As `branchAndCut`, for an incumbent whose rules fit a `Catalogue`. Each node is bounded by `Prices`, which
/// for small communities is far tighter than the LP of pairs.
double branchAndPrice(const Instance& instance, Incumbent& incumbent, double workLimit, RunContext& context);

}  // namespace motif
