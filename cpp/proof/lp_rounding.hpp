#pragma once

#include <functional>
#include <optional>

#include "partition/piecewise.hpp"
#include "partition/rounding.hpp"

namespace motif {

/// The paper's route on each piece: its LP by the simplex, then Algorithm 1. Sets the pieces' certificates.
/// `onStep` is called whenever a bound has risen.
std::optional<RoundingTrace> roundRelaxation(const Instance& instance, Piecewise& piecewise, bool wantsTrace,
                                             RunContext& context, const std::function<void()>& onStep);

}  // namespace motif
