#pragma once

#include <functional>
#include <optional>

#include "proof/piecewise.hpp"
#include "proof/rounding.hpp"

namespace motif {

/// The paper's route on each piece: its LP by the simplex, then Algorithm 1. Sets the pieces' brackets.
/// `onStep` is called whenever a bound has risen.
std::optional<RoundingTrace> roundRelaxation(const Instance& instance, Piecewise& piecewise, bool wantsTrace,
                                             RunContext& context, const std::function<void()>& onStep);

}  // namespace motif
