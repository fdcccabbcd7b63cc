#pragma once

#include <algorithm>
#include <vector>

#include "support/types.hpp"

namespace motif {

/// How fast a bound rises from round to round.
class Pace {
 public:
  /// It is taken over at least `window` rounds.
  explicit Pace(Index window) : window_(window) {}

  void record(double bound) { best_.push_back(best_.empty() ? bound : std::max(best_.back(), bound)); }
  [[nodiscard]] Index rounds() const { return static_cast<Index>(best_.size()); }

  /// Whether so many more rounds would leave the bound short of the goal.
  [[nodiscard]] bool fallsShort(double goal, double patience) const {
    // The longer the run, the longer the view, since the bound does not rise in every round.
    const Index span = std::max(window_, rounds() / 3);
    return rounds() > span &&
           !(best_.back() + patience * (best_.back() - best_[rounds() - 1 - span]) / span >= goal);
  }

 private:
  Index window_;
  std::vector<double> best_;
};

}  // namespace motif
