#pragma once

#include <limits>
#include <string_view>

#include "overlap/problem.hpp"
#include "support/bit_matrix.hpp"
#include "support/run_context.hpp"

namespace motif::overlap {

/// A part of a call, as its progress shows it. One without a phase is not shown.
struct Stage {
  std::string_view phase = "anneal";
  double from = 0;
  double to = 1;
};

struct Found {
  Groups communities;
  double cost = 0;
};

/// The best assignment that an annealer has been in, and the progress reports about it.
class BestAssignment {
 public:
  BestAssignment(const Problem& problem, Index communityCount, Stage stage, RunContext& context)
      : problem_(problem), communityCount_(communityCount), stage_(stage), context_(context) {}

  [[nodiscard]] double cost() const { return cost_; }
  /// Largest first, with none that is empty or that only repeats another.
  [[nodiscard]] Groups groups() const;
  [[nodiscard]] Found found() const { return {groups(), cost_}; }

  /// Keeps a copy of each vertex's features, if they cost less.
  void offer(const BitMatrix& features, double cost);
  /// Does nothing unless a report is due. `fraction` is of the stage, and the rest are in units of cost.
  void report(double fraction, double currentCost, double temperature) const;

 private:
  const Problem& problem_;
  Index communityCount_;
  Stage stage_;
  RunContext& context_;
  BitMatrix features_;
  double cost_ = std::numeric_limits<double>::infinity();
};

}  // namespace motif::overlap
