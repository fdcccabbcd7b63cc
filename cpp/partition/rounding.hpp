#pragma once

#include <vector>

#include "support/types.hpp"

namespace motif {

/// One pivot of Algorithm 1. The ball does not hold the pivot.
struct RoundingStep {
  Vertex pivot;
  std::vector<Vertex> ball;
  double distanceSum;
  double threshold;
  bool accepted;
};

struct RoundingTrace {
  /// The whole metric, row by row.
  std::vector<double> distances;
  double radius = 0;
  std::vector<RoundingStep> steps;
};

}  // namespace motif
