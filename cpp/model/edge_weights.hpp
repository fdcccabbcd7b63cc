#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "graph/graph.hpp"
#include "model/options.hpp"
#include "support/run_context.hpp"

namespace motif {

/// A graph's edges as one kind of `Weights` reads them.
class EdgeWeights {
 public:
  /// The graph must outlive this. Throws if it has a negative edge or an odd cycle that these weights cannot
  /// take.
  EdgeWeights(const Graph& graph, const ModelOptions& options, RunContext& context);

  [[nodiscard]] const Graph& graph() const { return graph_; }
  /// On an undirected graph, `directed` has become `degree`.
  [[nodiscard]] Weights kind() const { return kind_; }
  /// Whether each edge leads one way or both, so that a vertex has an outward and an inward degree.
  [[nodiscard]] bool isOriented() const { return kind_ == Weights::directed || kind_ == Weights::bipartite; }
  /// Whether pairs repel by their degrees, as in a modularity.
  [[nodiscard]] bool repelsByDegree() const { return kind_ == Weights::degree || isOriented(); }
  /// Whether an edge of weight 0 or less differs from any other.
  [[nodiscard]] bool readsSigns() const { return readsWeights_ || kind_ == Weights::signedEdges; }
  /// Under `bipartite`, 0 or 1 for each vertex; else empty.
  [[nodiscard]] std::span<const std::uint8_t> sides() const { return sides_; }

  /// A(u, v). Under `directed` it is the sum of both arcs.
  [[nodiscard, gnu::always_inline]] double weightOf(Vertex vertex, const Neighbor& neighbor) const {
    if (kind_ == Weights::directed) return weightOfArcs(vertex, neighbor);
    if (readsWeights_) return neighbor.weight;
    return readsSigns() && neighbor.weight <= 0 ? (neighbor.weight < 0 ? -1 : 0) : 1;
  }
  /// What the edge adds to the vertex's two degrees. Under `bipartite` it leads from side 0 to side 1, and
  /// unless the weights are oriented it adds all its weight to both.
  [[nodiscard]] ArcWeights arcsOf(Vertex vertex, const Neighbor& neighbor) const;

 private:
  [[nodiscard]] double weightOfArcs(Vertex vertex, const Neighbor& neighbor) const;

  const Graph& graph_;
  Weights kind_;
  bool readsWeights_;
  std::vector<std::uint8_t> sides_;
};

}  // namespace motif
