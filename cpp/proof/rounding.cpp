#include "proof/rounding.hpp"

#include <algorithm>

namespace motif {

double roundingRadius(const Instance& instance) {
  Index largest = 3;
  for (const TupleList& list : instance.tuples) {
    if (list.count() > 0 || list.repulsion > 0) largest = std::max(largest, list.arity);
  }
  return 1.0 / largest;
}

std::vector<RoundingStep> roundByRegions(std::span<const double> distances, std::span<const Vertex> pivots,
                                         double radius) {
  // The LP's vertices often lie exactly on a threshold, and the simplex leaves them a little to either side.
  constexpr double slack = 1e-9;
  const auto count = static_cast<Index>(pivots.size());
  std::vector<bool> clustered(count, false);
  std::vector<RoundingStep> steps;
  for (const Vertex pivot : pivots) {
    if (clustered[pivot]) continue;
    clustered[pivot] = true;
    RoundingStep step{pivot, {}, 0, 0, false};
    for (Vertex vertex = 0; vertex < count; ++vertex) {
      const double distance = distances[pivot * count + vertex];
      if (clustered[vertex] || distance > radius + slack) continue;
      step.ball.push_back(vertex);
      step.distanceSum += distance;
    }
    step.threshold = radius * radius * static_cast<double>(step.ball.size());
    step.accepted = step.distanceSum <= step.threshold + slack;
    for (const Vertex vertex : step.ball) clustered[vertex] = step.accepted;
    steps.push_back(std::move(step));
  }
  return steps;
}

}  // namespace motif
