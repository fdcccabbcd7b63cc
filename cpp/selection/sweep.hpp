#pragma once

#include <optional>
#include <vector>

#include "model/model.hpp"
#include "partition/solve.hpp"

namespace motif {

struct Range {
  double from = 0;
  double to = 0;
};

/// Whatever is absent gets a default that suits the graph.
struct SweepOptions {
  /// The motif whose relevance varies, or else the resolution does.
  std::optional<Index> motif = std::nullopt;
  std::optional<Range> range = std::nullopt;
  Method method = Method::search;
  std::optional<Index> restarts = std::nullopt;
  std::optional<Index> maxSolves = std::nullopt;
};

struct Sweep {
  struct Interval {
    Range range;
    Labels labels;
    /// Proved throughout, but for the rounding of its ends.
    bool optimal = false;
  };

  /// Ascending, and without gaps.
  std::vector<Interval> intervals;
  /// Those that did not vary.
  Parameters parameters;
  Range range;
  Index restarts = 1;
  Index maxSolves = 2;
  StoppedBy stoppedBy = StoppedBy::converged;
};

/// The partitions that cost least along one parameter. Solves at the ends of the range, and then wherever
/// two partitions tie, until none does better there (the method of Eisner and Severance).
Sweep sweep(const Model& model, const SweepOptions& options, RunContext& context);

}  // namespace motif
