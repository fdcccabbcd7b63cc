#include "model/breakdown.hpp"

#include <algorithm>
#include <array>

#include "model/cost.hpp"
#include "support/math.hpp"

namespace motif {
namespace {

/// The graph's own terms on pairs. What repels inside clusters is the cost of an instance in which nothing
/// attracts; only the pairs inside clusters need listing for that.
void chargePairs(const Model& model, double resolution, const Labels& labels, Breakdown& breakdown) {
  const Graph& graph = model.pairs().graph();
  const auto overridden = model.explicitTuples().ofSize(2);
  Instance repelling = model.pairs().background(resolution);
  std::vector<Pair> inside;
  inside.reserve(graph.edgeCount());
  for (const auto& [pair, terms] : overridden) inside.push_back({pair[0], pair[1], 0});
  for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
    for (const Neighbor& neighbor : graph.neighbors(vertex)) {
      const std::array pair{vertex, neighbor.vertex};
      if (pair[1] < pair[0] || (!overridden.empty() && model.explicitTuples().contains(pair))) continue;
      const double coefficient = model.pairs().coefficient(repelling, pair[0], pair[1], &neighbor);
      if (labels[pair[0]] == labels[pair[1]]) {
        inside.push_back({pair[0], pair[1], coefficient});
      } else {
        breakdown.splitEdges += std::max(0.0, coefficient);
      }
    }
  }
  repelling.links = linkPairs(graph.vertexCount(), inside);
  breakdown.nonEdgesInside = costOf(repelling, labels);
}

void chargeMotifs(const Model& model, const Parameters& parameters, const Labels& labels,
                  Breakdown& breakdown) {
  // By arity: the whole tuples that are not yet accounted for. The rest, which comes last, has them all.
  std::array<double, Pattern::maxSize + 1> unclaimed{};
  const std::vector<Index> sizes = clusterSizes(labels);
  for (Index arity = 2; arity <= Pattern::maxSize; ++arity) {
    for (const Index size : sizes) unclaimed[arity] += binomial(size, arity);
    for (const auto& tuple : model.explicitTuples().ofSize(arity)) {
      if (isWhole(tuple.vertices, labels)) --unclaimed[arity];
    }
  }

  for (const MotifBlock& block : model.blocks()) {
    const double whole = block.listed ? block.countWhole(labels) : unclaimed[block.arity];
    unclaimed[block.arity] -= whole;
    for (Index motif = 0; motif < breakdown.motifs.size(); ++motif) {
      Terms terms;
      model.addTerm(terms, block, motif, parameters);
      breakdown.motifs[motif] += whole * terms.charge(true) + (block.count - whole) * terms.charge(false);
    }
  }
}

}  // namespace

Breakdown breakdownOf(const Model& model, const Parameters& parameters, const Labels& labels) {
  Breakdown breakdown{.motifs = std::vector<double>(parameters.relevances.size(), 0)};
  chargePairs(model, parameters.resolution, labels, breakdown);
  chargeMotifs(model, parameters, labels, breakdown);
  for (const auto& [vertices, terms] : model.explicitTuples().all()) {
    breakdown.tuples += terms.charge(isWhole(vertices, labels));
  }
  return breakdown;
}

}  // namespace motif
