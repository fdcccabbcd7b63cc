#pragma once

#include <span>
#include <vector>

#include "model/instance.hpp"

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

/// The paper's α and β: 1/3, or 1/k if the largest tuple has k > 3 vertices.
double roundingRadius(const Instance& instance);

/// The paper's Algorithm 1, run until no vertex is left. `pivots` is every vertex, in the order to try them.
std::vector<RoundingStep> roundByRegions(std::span<const double> distances, std::span<const Vertex> pivots,
                                         double radius);

}  // namespace motif
