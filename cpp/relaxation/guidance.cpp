#include "relaxation/guidance.hpp"

#include <algorithm>
#include <cmath>

namespace motif {

Labels roundPoint(const Ascent& ascent, Random& random) {
  const Index count = ascent.variables().vertexCount();
  Labels labels(count, noIndex);
  for (const Vertex centre : random.permutation(count)) {
    if (labels[centre] != noIndex) continue;
    labels[centre] = centre;
    const auto radius = static_cast<float>(0.3 + 0.4 * random.unit());
    for (const auto& [other, pair] : ascent.variables().partners(centre)) {
      if (labels[other] == noIndex && ascent.point()[pair] < radius) labels[other] = centre;
    }
  }
  return labels;
}

std::optional<Index> choosePair(const Ascent& ascent) {
  const Variables& variables = ascent.variables();
  const auto doubtOf = [&](Index pair) {
    const double value = ascent.point()[pair];
    return ascent.isFixed(pair) ? 0 : value * (1 - value) + 1e-6;
  };
  std::vector<double> doubtAround(variables.vertexCount(), 0);
  for (Vertex vertex = 0; vertex < variables.vertexCount(); ++vertex) {
    for (const auto& [other, pair] : variables.partners(vertex)) {
      doubtAround[vertex] += doubtOf(pair) * std::abs(variables.coefficient(pair));
    }
  }

  std::optional<Index> best;
  double bestScore = -1;
  for (Index pair = variables.tupleCount(); pair < variables.count(); ++pair) {
    const auto [low, high] = variables.ends(pair);
    const double score = doubtOf(pair) * (std::min(doubtAround[low], doubtAround[high]) + 1e-9);
    if (ascent.isFixed(pair) || score <= bestScore) continue;
    best = pair;
    bestScore = score;
  }
  return best;
}

}  // namespace motif
