#pragma once

#include <optional>
#include <vector>

#include "model/instance.hpp"
#include "model/labels.hpp"
#include "partition/rounding.hpp"
#include "support/run_context.hpp"

namespace motif {

enum class Method { automatic, exact, search, lpRounding, pivot };

struct SolveOptions {
  Method method = Method::automatic;
  /// At least 1; see `defaultRestarts`.
  Index restarts = 1;
  /// With `lpRounding`: record the distances and the pivots.
  bool trace = false;
};

struct Solution {
  Labels labels;
  double cost = 0;
  /// At most `cost`.
  std::optional<double> lowerBound;
  bool optimal = false;
  StoppedBy stoppedBy = StoppedBy::converged;
  std::optional<RoundingTrace> trace;
};

/// The effort that keeps the search interactive on this instance.
Index defaultRestarts(const Instance& instance);

/// Throws `tooLarge` if the method cannot take this instance. `solve` checks this itself.
void checkSize(const Instance& instance, const SolveOptions& options);

/// Without a time limit, the result depends on the instance, the options and the context's seed alone, and
/// not on the work that the context has already counted. Progress carries `cost` and `lowerBound`.
Solution solve(const Instance& instance, const SolveOptions& options, RunContext& context);

}  // namespace motif
