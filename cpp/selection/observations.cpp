#include "selection/observations.hpp"

#include "model/uneven_weights.hpp"

namespace motif {

Observations::Observations(const PairWeights& pairs) : given_(pairs), count_(pairs.edgeCount()) {
  const Graph& graph = pairs.graph();
  if (!graph.weighted() || !pairs.readsSigns()) return;
  std::vector<Pair> weights;
  for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
    for (const Neighbor& neighbor : graph.neighbors(vertex)) {
      if (neighbor.vertex > vertex) break;
      const double weight = pairs.weightOf(neighbor);
      if (weight > 0) weights.push_back({vertex, neighbor.vertex, weight / pairs.meanWeight()});
    }
  }
  capOutliers(weights);
  count_ = effectiveCount(weights);
  std::vector<Edge> edges;
  edges.reserve(weights.size());
  for (const auto& [first, second, weight] : weights) edges.push_back({first, second, weight});
  RunContext unheard;
  cappedPairs_.emplace(cappedGraph_.emplace(graph.vertexCount(), edges), ModelOptions{}, unheard);
}

}  // namespace motif
