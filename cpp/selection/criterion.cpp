#include "selection/criterion.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "support/math.hpp"

namespace motif {
namespace {

/// Occurrences overlap, so those of a motif of automatic relevance count as at most this many observations
/// per edge.
constexpr double automaticObservations = 0.25;
/// Per edge, for edges and motifs together. Past this, relevances only shift the proportions.
constexpr double mostObservations = 2;

/// One outcome's term in a Kullback-Leibler divergence.
double surprise(double seen, double expected) {
  return seen > 0 && expected > 0 ? seen * (portableLog(seen) - portableLog(expected)) : 0;
}

std::vector<double> totalsByCluster(std::span<const double> values, const Labels& labels) {
  std::vector<double> totals(labels.size(), 0);
  for (Vertex vertex = 0; vertex < labels.size(); ++vertex) totals[labels[vertex]] += values[vertex];
  return totals;
}

}  // namespace

Criterion::Criterion(const Model& model) : model_(model) {
  const PairWeights& pairs = model.pairs();
  for (Index motif = 0; motif < model.options().motifs.size(); ++motif) {
    const auto& [pattern, relevance, weight, otherWeight] = model.options().motifs[motif];
    const double count = model.occurrenceCount(motif);
    const double observations = relevance ? *relevance * (2 * weight - 1) * count / pairs.meanWeight()
                                          : std::min(count, automaticObservations * pairs.edgeCount());
    if (weight <= 0.5 || observations <= 0) continue;

    std::vector<double> shares(pairs.graph().vertexCount(), 0);
    for (const MotifBlock& block : model.blocks()) {
      if (!block.has(motif)) continue;
      for (const Vertex vertex : block.vertices) ++shares[vertex];
    }
    for (double& share : shares) share /= count * pattern.size();
    witnesses_.push_back({motif, std::min(observations, 1e100), std::move(shares)});
  }
}

/// Under the degree-corrected planted partition model, with one rate in each cluster and one between them.
double Criterion::edgeSaving(const Labels& labels) const {
  const PairWeights& pairs = model_.pairs();
  double inside = 0;
  double expectedInside = 0;
  double saving = 0;
  for (const auto& [seen, expected] : pairs.sharesInside(labels)) {
    inside += seen;
    expectedInside += expected;
    saving += surprise(seen, expected);
  }
  return inside > expectedInside ? pairs.edgeCount() * (saving + surprise(1 - inside, 1 - expectedInside))
                                 : 0;
}

/// Each occurrence is whole or split, where chance would draw its vertices one by one.
double Criterion::motifSaving(const Witness& witness, const Labels& labels) const {
  double whole = 0;
  for (const MotifBlock& block : model_.blocks())
    whole += block.has(witness.motif) ? block.countWhole(labels) : 0;
  const double seen = whole / model_.occurrenceCount(witness.motif);
  const Index size = model_.options().motifs[witness.motif].pattern.size();
  double expected = 0;
  for (const double share : totalsByCluster(witness.shares, labels)) {
    double chance = share;
    for (Index drawn = 1; drawn < size; ++drawn) chance *= share;
    expected += chance;
  }
  return seen > expected
             ? witness.observations * (surprise(seen, expected) + surprise(1 - seen, 1 - expected))
             : 0;
}

DescriptionLength Criterion::lengthOf(const Labels& labels) const {
  // Who is in which cluster, given their sizes; and the sizes, given their number.
  double partition = 0;
  std::vector<Index> sizes(labels.size(), 0);
  double vertices = 0;
  Index clusters = 0;
  for (Vertex vertex = 0; vertex < labels.size(); ++vertex) {
    if (model_.pairs().strengths()[vertex] == 0) continue;
    const Index size = ++sizes[labels[vertex]];
    if (size == 1) ++clusters;
    partition += portableLog(++vertices / size);
  }
  for (Index cut = 1; cut < clusters; ++cut) partition += portableLog((vertices - cut) / cut);

  const double densities = clusters * portableLog(1.0 + model_.pairs().edgeCount()) / 2;
  double saving = edgeSaving(labels);
  double observations = model_.pairs().edgeCount();
  for (const Witness& witness : witnesses_) {
    saving += motifSaving(witness, labels);
    observations += witness.observations;
  }
  saving *= std::min(1.0, mostObservations * model_.pairs().edgeCount() / observations);
  const double plain = partition + densities - saving;
  return {std::min(0.0, partition + plain), std::min(0.0, plain)};
}

}  // namespace motif
