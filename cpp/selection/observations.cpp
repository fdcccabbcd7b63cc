#include "selection/observations.hpp"

#include <algorithm>

namespace motif {
namespace {

/// In units of the mean weight.
constexpr double weightCap = 5;

}  // namespace

Observations::Observations(const PairWeights& pairs) : given_(pairs), count_(pairs.edgeCount()) {
  const Graph& graph = pairs.graph();
  if (!graph.weighted() || !pairs.readsSigns()) return;
  std::vector<Edge> edges;
  double sum = 0;
  double squares = 0;
  for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
    for (const Neighbor& neighbor : graph.neighbors(vertex)) {
      if (neighbor.vertex > vertex) break;
      const double weight = std::min(pairs.weightOf(neighbor) / pairs.meanWeight(), weightCap);
      edges.push_back({vertex, neighbor.vertex, weight});
      sum += weight;
      squares += weight * weight;
    }
  }
  count_ = sum * sum / squares;
  RunContext unheard;
  cappedPairs_.emplace(cappedGraph_.emplace(graph.vertexCount(), edges), ModelOptions{}, unheard);
}

}  // namespace motif
