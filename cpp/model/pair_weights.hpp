#pragma once

#include <cmath>
#include <optional>
#include <span>
#include <vector>

#include "graph/graph.hpp"
#include "model/instance.hpp"
#include "model/labels.hpp"
#include "model/options.hpp"
#include "support/tolerances.hpp"

namespace motif {

/// What the graph alone says of each pair, under one kind of `Weights`.
class PairWeights {
 public:
  /// The graph must outlive this. Throws if it has a negative edge that these weights cannot take.
  PairWeights(const Graph& graph, const ModelOptions& options, RunContext& context);

  [[nodiscard]] const Graph& graph() const { return graph_; }
  [[nodiscard]] Weights kind() const { return kind_; }
  /// Whether an edge of weight 0 or less differs from any other.
  [[nodiscard]] bool readsSigns() const { return readsWeights_ || kind_ == Weights::signedEdges; }
  /// A(u, v).
  [[nodiscard]] double weightOf(const Neighbor& neighbor) const {
    if (readsWeights_) return neighbor.weight;
    return readsSigns() && neighbor.weight <= 0 ? (neighbor.weight < 0 ? -1 : 0) : 1;
  }
  /// Of the edges of positive weight: their number, their mean weight (1 if there are none), and each
  /// vertex's total in units of that mean.
  [[nodiscard]] Index edgeCount() const { return edgeCount_; }
  [[nodiscard]] double meanWeight() const { return meanWeight_; }
  [[nodiscard]] std::span<const double> strengths() const { return strengths_; }

  /// Past this, `paper` weights are no longer probabilities.
  [[nodiscard]] double maxResolution() const;
  /// Throws if the resolution is past `maxResolution`.
  void check(double resolution) const;

  /// What a resolution makes of the pairs.
  struct Prices {
    double resolution;
    /// How non-edges repel.
    Background background;
  };
  [[nodiscard]] Prices pricesAt(double resolution) const;
  /// Whether some pair's repulsion is too small for a double.
  [[nodiscard]] bool underflows(const Prices& prices) const;

  /// Of the edge, or of a non-edge if `edge` is null.
  [[nodiscard]] double coefficient(const Prices& prices, Vertex first, Vertex second,
                                   const Neighbor* edge) const {
    if (!edge) return prices.background.coefficient(first, second);
    const double weight = weightOf(*edge);
    if (kind_ != Weights::degree) return weight;
    const double rounded = weight + prices.background.coefficient(first, second);
    const bool cancels = std::abs(rounded) < tolerance::cancellation * weight;
    return cancels ? exactCoefficient(prices.resolution, first, second, weight) : rounded;
  }
  /// Calls `visit(other, coefficient)` for the vertex's edges and `overrides`, in ascending order of the
  /// other end, while that is below `end`. The overrides ascend, and each takes the place of an edge to the
  /// same end.
  template <typename Visit>
  void forEachLink(const Prices& prices, Vertex vertex, Vertex end, std::span<const Link> overrides,
                   Visit visit) const {
    const auto edges = graph_.neighbors(vertex);
    auto edge = edges.begin();
    const auto visitEdgesBelow = [&](Vertex bound) {
      for (; edge != edges.end() && edge->vertex < bound; ++edge)
        visit(edge->vertex, coefficient(prices, vertex, edge->vertex, &*edge));
    };
    for (const Link& link : overrides) {
      if (link.other >= end) break;
      visitEdgesBelow(link.other);
      if (edge != edges.end() && edge->vertex == link.other) ++edge;
      visit(link.other, link.coefficient);
    }
    visitEdgesBelow(end);
  }
  /// What equation (1) charges a non-edge beyond its cost. Absent unless the weights are probabilities.
  [[nodiscard]] std::optional<double> nonEdgeConstant(double resolution) const;

  /// What lies inside one cluster, of the edges of positive weight and the vertices that have one.
  struct Inside {
    Index vertices = 0;
    Index edges = 0;
    /// Its share of the weight, and the share that its degrees would give it by chance.
    double share = 0;
    double expectedShare = 0;
  };
  /// For each cluster that has such a vertex.
  [[nodiscard]] std::vector<Inside> insides(const Labels& labels) const;
  /// Newman's, at resolution 1. Absent if there are no edges or some are negative.
  [[nodiscard]] std::optional<double> modularity(const Labels& labels) const;

 private:
  void addUpStrengths();
  [[nodiscard]] double density() const;
  [[nodiscard]] double exactCoefficient(double resolution, Vertex first, Vertex second, double weight) const;

  const Graph& graph_;
  Weights kind_;
  bool readsWeights_;
  Index edgeCount_ = 0;
  double meanWeight_ = 1;
  std::vector<double> strengths_;
  double leastStrength_ = 1;
  /// The parts of each vertex's exact total weight, and then those of their sum.
  Buckets<double> exactStrengths_;
};

}  // namespace motif
