#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "cover/dual_ascent.hpp"
#include "cover/local_search.hpp"
#include "cover/set_system.hpp"

namespace motif::cover {

/// Closes the gap on one independent part of a set cover problem, a helping of work at a time.
class PartSolver {
 public:
  /// Called often, with the phase, for progress.
  using Pulse = std::function<void(std::string_view)>;

  PartSolver(const SetSystem& system, RunContext& context);

  [[nodiscard]] const std::vector<Index>& best() const { return best_; }
  [[nodiscard]] Index lowerBound() const { return lowerBound_; }
  [[nodiscard]] bool isSolved() const { return lowerBound_ >= best_.size(); }

  /// Only looks for a smaller cover.
  void lowerCover(double work, const Pulse& pulse);
  /// Raises the bound, searches, and then has GLPK branch if the part is small enough.
  void closeGap(double work, const Pulse& pulse);

 private:
  void ascend(double work, const Pulse& pulse);
  void branch(double work, const Pulse& pulse);

  const SetSystem& system_;
  RunContext& context_;
  LocalSearch search_;
  DualAscent ascent_;
  std::vector<Index> best_;
  Index lowerBound_ = 1;
  bool canBranch_;
};

}  // namespace motif::cover
