#include "model/pair_weights.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "support/error.hpp"
#include "support/exact_sum.hpp"
#include "support/math.hpp"

namespace motif {
namespace {

/// The greatest that the options take.
constexpr double resolutionLimit = 1e12;

}  // namespace

PairWeights::PairWeights(const Graph& graph, const ModelOptions& options, RunContext& context)
    : graph_(graph),
      kind_(options.weights),
      readsWeights_(options.edgeWeights && (kind_ == Weights::degree || kind_ == Weights::signedEdges)),
      strengths_(graph.vertexCount(), 0) {
  if (options.edgeWeights && graph.hasNegativeEdge() && kind_ != Weights::signedEdges) {
    throw Error(ErrorCode::invalidOption,
                "The graph has an edge of negative weight, which these 'weights' cannot take. Use "
                "weights: 'signed', or edgeWeights: false to treat every edge as of weight 1.");
  }
  if (options.edgeWeights && graph.weighted() && !readsWeights_) {
    context.warn("Ignored the edge weights: they count only under weights 'degree' and 'signed'.");
  }
  addUpStrengths();
}

void PairWeights::addUpStrengths() {
  ExactSum total;
  ExactSum strength;
  const auto keep = [this](const ExactSum& sum) {
    for (const double part : sum.parts()) exactStrengths_.append(part);
    exactStrengths_.closeBucket();
  };
  Index ends = 0;
  double least = HUGE_VAL;
  for (Vertex vertex = 0; vertex < graph_.vertexCount(); ++vertex) {
    strength.clear();
    if (graph_.weighted()) {
      for (const Neighbor& neighbor : graph_.neighbors(vertex)) {
        if (weightOf(neighbor) <= 0) continue;
        strength += weightOf(neighbor);
        ++ends;
      }
    } else {
      strength += graph_.degree(vertex);
      ends += graph_.degree(vertex);
    }
    keep(strength);
    for (const double part : strength.parts()) total += part;
    strengths_[vertex] = static_cast<double>(strength);
    if (strengths_[vertex] > 0) least = std::min(least, strengths_[vertex]);
  }
  keep(total);
  edgeCount_ = ends / 2;
  if (ends == 0) return;
  meanWeight_ = static_cast<double>(total) / ends;
  // In these units a product of two strengths does not underflow merely because all weights are small.
  for (double& own : strengths_) own /= meanWeight_;
  if (kind_ == Weights::degree) leastStrength_ = least / meanWeight_;
}

/// (A·2m − γ·k(u)·k(v)) / 2m, with the weights scaled by a power of two so that products do not underflow.
double PairWeights::exactCoefficient(double resolution, Vertex first, Vertex second, double weight) const {
  const int exponent = std::ilogb(meanWeight_);
  const auto scaled = [exponent](double value) { return std::ldexp(value, -exponent); };
  ExactSum product;
  for (const double ofFirst : exactStrengths_[first]) {
    for (const double ofSecond : exactStrengths_[second])
      product.addProduct(scaled(ofFirst), scaled(ofSecond));
  }
  ExactSum numerator;
  for (const double part : product.parts()) numerator.addProduct(-resolution, part);
  for (const double part : exactStrengths_[graph_.vertexCount()])
    numerator.addProduct(scaled(weight), scaled(part));
  return std::ldexp(static_cast<double>(numerator) / (2.0 * edgeCount_ * scaled(meanWeight_)), exponent);
}

double PairWeights::density() const {
  return edgeCount_ / std::max(1.0, binomial(graph_.vertexCount(), 2));
}

double PairWeights::maxResolution() const {
  const bool bounded = kind_ == Weights::paper && density() > 0 && density() < 1;
  return bounded ? std::min(resolutionLimit, 0.5 / density()) : resolutionLimit;
}

void PairWeights::check(double resolution) const {
  if (resolution <= maxResolution()) return;
  const auto hundredths = static_cast<std::uint64_t>(100 * maxResolution());
  throw Error(ErrorCode::invalidOption,
              "Option 'resolution' is too high for 'paper' weights on this graph: the similarity of a "
              "non-edge, 1/2 - resolution * density, would be negative. Use at most " +
                  std::to_string(hundredths / 100) + "." + std::to_string(100 + hundredths % 100).substr(1) +
                  ".");
}

PairWeights::Prices PairWeights::pricesAt(double resolution) const {
  if (kind_ == Weights::degree)
    return {resolution, {edgeCount_ > 0 ? resolution * meanWeight_ / (2.0 * edgeCount_) : 0, strengths_}};
  const double fixed = kind_ == Weights::classic ? 1 : 0;
  const double strength = kind_ == Weights::paper ? std::min(1.0, 2 * resolution * density()) : fixed;
  return {resolution, {strength, std::vector<double>(graph_.vertexCount(), 1)}};
}

bool PairWeights::underflows(const Prices& prices) const {
  if (kind_ == Weights::signedEdges || prices.resolution == 0 || edgeCount_ == 0) return false;
  const double weakest =
      prices.background.repulsion({leastStrength_, leastStrength_}, {leastStrength_, leastStrength_});
  return std::min(weakest, leastStrength_ * leastStrength_) < tolerance::leastCost;
}

std::optional<double> PairWeights::nonEdgeConstant(double resolution) const {
  if (kind_ == Weights::paper) return std::max(0.0, 0.5 - resolution * density());
  return kind_ == Weights::classic ? std::optional(0.0) : std::nullopt;
}

std::vector<PairWeights::Inside> PairWeights::insides(const Labels& labels) const {
  std::vector<Inside> clusters(labels.size());
  for (Vertex vertex = 0; vertex < graph_.vertexCount(); ++vertex) {
    Inside& cluster = clusters[labels[vertex]];
    if (strengths_[vertex] > 0) ++cluster.vertices;
    cluster.expectedShare += strengths_[vertex];
    Index edges = 0;
    double share = 0;
    for (const Neighbor& neighbor : graph_.neighbors(vertex)) {
      if (neighbor.vertex > vertex) break;
      const double weight = weightOf(neighbor);
      if (weight <= 0) continue;
      const auto isInside = static_cast<Index>(labels[neighbor.vertex] == labels[vertex]);
      edges += isInside;
      share += isInside * weight;
    }
    cluster.edges += edges;
    cluster.share += share;
  }
  std::erase_if(clusters, [](const Inside& cluster) { return cluster.vertices == 0; });
  for (Inside& cluster : clusters) {
    const double ends = cluster.expectedShare / (2.0 * edgeCount_);
    cluster.share = cluster.share / meanWeight_ / edgeCount_;
    cluster.expectedShare = ends * ends;
  }
  return clusters;
}

std::optional<double> PairWeights::modularity(const Labels& labels) const {
  if (edgeCount_ == 0 || (readsSigns() && graph_.hasNegativeEdge())) return std::nullopt;
  double modularity = 0;
  for (const Inside& cluster : insides(labels)) modularity += cluster.share - cluster.expectedShare;
  return modularity;
}

}  // namespace motif
