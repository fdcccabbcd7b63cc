#pragma once

#include <optional>

#include "support/types.hpp"

namespace motif {

/// Steers the resolution towards a number of communities: ever longer strides until the number is
/// bracketed, and then bisection. The number mostly rises with the resolution, but need not.
class CountSearch {
 public:
  /// `stride`, above 1, is the ratio of the first step.
  CountSearch(Index target, double stride, double maxResolution)
      : target_(target), stride_(stride), maxResolution_(maxResolution) {}

  /// Returns whether this is the nearest count so far.
  bool record(double resolution, Index count);
  [[nodiscard]] bool found() const { return nearestMiss_ == 0; }
  /// Absent once the count is found, or there is nowhere left to look. Only after a `record`.
  [[nodiscard]] std::optional<double> next() const;

 private:
  Index target_;
  double stride_;
  double maxResolution_;
  Index nearestMiss_ = noIndex;
  std::optional<double> tooFew_;
  std::optional<double> tooMany_;
};

}  // namespace motif
