#pragma once

#include <cmath>
#include <optional>
#include <span>
#include <vector>

#include "model/degrees.hpp"
#include "model/edge_weights.hpp"
#include "model/instance.hpp"
#include "model/labels.hpp"
#include "model/options.hpp"
#include "support/tolerances.hpp"

namespace motif {

/// What the graph alone says of each pair, under one kind of `Weights`.
class PairWeights : public EdgeWeights {
 public:
  PairWeights(const Graph& graph, const ModelOptions& options, RunContext& context);

  [[nodiscard]] const Degrees& degrees() const { return degrees_; }
  /// Of the edges of positive weight.
  [[nodiscard]] Index edgeCount() const { return degrees_.edgeCount(); }
  [[nodiscard]] double meanWeight() const { return degrees_.meanWeight(); }
  /// The factor on every coefficient here.
  [[nodiscard]] double relevance() const { return relevance_; }

  /// Past this, `paper` weights are no longer probabilities.
  [[nodiscard]] double maxResolution() const;
  /// Throws if the resolution is past `maxResolution`.
  void check(double resolution) const;

  /// What a resolution makes of the pairs.
  struct Prices {
    double resolution;
    /// How non-edges repel.
    Background background;
    /// Whether some pair's coefficient is too small for a double.
    bool underflows = false;
  };
  [[nodiscard]] Prices pricesAt(double resolution) const;

  /// Of the edge as `first` sees it, or of a non-edge if `edge` is null.
  [[nodiscard, gnu::always_inline]] double coefficient(const Prices& prices, Vertex first, Vertex second,
                                                       const Neighbor* edge) const {
    if (!edge) return prices.background.coefficient(first, second);
    const double weight = relevance_ * weightOf(first, *edge);
    if (!repelsByDegree()) return weight;
    const double rounded = weight + prices.background.coefficient(first, second);
    const bool cancels = std::abs(rounded) < tolerance::cancellation * weight;
    return cancels ? exactCoefficient(prices.resolution, first, *edge) : rounded;
  }
  /// Calls `visit(other, coefficient)` for the vertex's edges and `overrides`, in ascending order of the
  /// other end, while that is below `end`. The overrides ascend, and each takes the place of an edge to the
  /// same end. Edges without relevance are like any other pair, and are left out.
  template <typename Visit>
  void forEachLink(const Prices& prices, Vertex vertex, Vertex end, std::span<const Link> overrides,
                   Visit visit) const {
    const auto edges = relevance_ > 0 ? graph().neighbors(vertex) : std::span<const Neighbor>();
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
    /// The pairs that could be edges.
    double places = 0;
    /// Its share of the weight, and the share that its degrees would give it by chance.
    double share = 0;
    double expectedShare = 0;
  };
  /// For each cluster that has such a vertex.
  [[nodiscard]] std::vector<Inside> insides(const Labels& labels) const;
  /// Newman's, or Leicht and Newman's under `directed`, or Barber's under `bipartite`; at resolution 1.
  /// Absent if there are no edges or some are negative.
  [[nodiscard]] std::optional<double> modularity(const Labels& labels) const;

 private:
  [[nodiscard]] double density() const;
  [[nodiscard]] double exactCoefficient(double resolution, Vertex vertex, const Neighbor& edge) const;

  Degrees degrees_;
  double relevance_;
  /// Whether the relevance takes some edge's weight out of the range of a double.
  bool weightUnderflows_ = false;
};

}  // namespace motif
