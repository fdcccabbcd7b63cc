#pragma once

#include <functional>

#include "model/instance.hpp"
#include "model/labels.hpp"
#include "support/run_context.hpp"

namespace motif {

/// A gap of this much, relative to the cost, counts as none.
inline constexpr double optimalityTolerance = 1e-6;

/// A partition, and how much of its cost every other is known to pay too.
struct Bracket {
  Labels labels;
  double cost = 0;
  double bound = 0;

  [[nodiscard]] bool isProof() const { return cost - bound <= optimalityTolerance * cost; }
};

/// Narrows a bracket from both sides, until it is a proof, the context's work passes the limit or time is
/// up. `onStep(branching)` is called often, with the bracket up to date.
void prove(const Instance& instance, Bracket& bracket, double workLimit, RunContext& context,
           const std::function<void(bool)>& onStep);

}  // namespace motif
