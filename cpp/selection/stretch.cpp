#include "selection/stretch.hpp"

#include <algorithm>
#include <cmath>

#include "model/cost.hpp"
#include "support/tolerances.hpp"

namespace motif {
namespace {

/// How far below the cost at each end a line must pass, to lie below the cost all along.
struct Dip {
  std::array<double, 2> depths{};
  std::optional<double> deepest = std::nullopt;
};

/// Each charge is linear, but for that of an edge whose coefficient changes its sign. That one lies above
/// the line which continues it from the end where it is the larger.
Dip dipOf(const PairWeights& pairs, const Stretch& stretch) {
  const PairWeights::Prices from = pairs.pricesAt(stretch.ends[0].parameters.resolution);
  const PairWeights::Prices to = pairs.pricesAt(stretch.ends[1].parameters.resolution);
  Dip dip;
  double largest = 0;
  for (Vertex vertex = 0; vertex < pairs.graph().vertexCount(); ++vertex) {
    for (const Neighbor& edge : pairs.graph().neighbors(vertex)) {
      if (edge.vertex > vertex) break;
      const double before = pairs.coefficient(from, vertex, edge.vertex, &edge);
      const double after = -pairs.coefficient(to, vertex, edge.vertex, &edge);
      const double depth = std::min(before, after);
      if (depth <= 0) continue;
      dip.depths[before < after ? 0 : 1] += 2 * depth;
      if (depth > largest) dip.deepest = before / (before + after);
      largest = std::max(largest, depth);
    }
  }
  return dip;
}

}  // namespace

StretchVerdict judge(const Model& model, const Labels& labels, const Stretch& stretch) {
  const Dip dip = dipOf(model.pairs(), stretch);
  bool optimal = true;
  bool isFree = true;
  for (const Index end : {0, 1}) {
    const auto& [parameters, lead] = stretch.ends[end];
    const double cost = costOf(model.instance(parameters), labels);
    optimal = optimal && std::min(lead, cost) <= tolerance::optimality * (cost - dip.depths[end]);
    isFree = isFree && cost == 0;
  }
  if (optimal || isFree) return {true};
  return {false, dip.deepest};
}

}  // namespace motif
