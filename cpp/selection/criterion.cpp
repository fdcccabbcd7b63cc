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

using Clusters = std::span<const PairWeights::Inside>;

/// Per edge, under the degree-corrected planted partition model with a rate in each cluster and one between.
double edgeSaving(Clusters clusters) {
  double outside = 1;
  double expectedOutside = 1;
  double saving = 0;
  for (const PairWeights::Inside& cluster : clusters) {
    outside -= cluster.share;
    expectedOutside -= cluster.expectedShare;
    saving += surprise(cluster.share, cluster.expectedShare);
  }
  return outside < expectedOutside ? saving + surprise(outside, expectedOutside) : 0;
}

/// The clusters' sizes given their number, and who is in which given the sizes.
double partitionLength(Clusters clusters) {
  double length = 0;
  double vertices = 0;
  for (const PairWeights::Inside& cluster : clusters) {
    for (Index member = 1; member <= cluster.vertices; ++member) length += portableLog(++vertices / member);
  }
  for (Index cut = 1; cut < clusters.size(); ++cut) length += portableLog((vertices - cut) / cut);
  return length;
}

/// The mean over vertices of their cluster's density to the fourth: 1 for cliques, and next to nothing for
/// clusters that lack half of their edges.
double cliquishness(Clusters clusters) {
  double total = 0;
  double vertices = 0;
  for (const PairWeights::Inside& cluster : clusters) {
    const double density = cluster.edges / std::max(1.0, binomial(cluster.vertices, 2));
    total += cluster.vertices * (density * density) * (density * density);
    vertices += cluster.vertices;
  }
  return total / vertices;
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

/// Per observation. Each occurrence is whole or split, where chance would draw its vertices one by one.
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
  return seen > expected ? surprise(seen, expected) + surprise(1 - seen, 1 - expected) : 0;
}

DescriptionLength Criterion::lengthOf(const Labels& labels) const {
  const std::vector<PairWeights::Inside> clusters = model_.pairs().insides(labels);
  const double edges = model_.pairs().edgeCount();
  double saving = edges * edgeSaving(clusters);
  double observations = edges;
  for (const Witness& witness : witnesses_) {
    saving += witness.observations * motifSaving(witness, labels);
    observations += witness.observations;
  }
  saving *= std::min(1.0, mostObservations * edges / observations);

  const double partition = partitionLength(clusters);
  const double rates = static_cast<double>(clusters.size()) * portableLog(1 + edges) / 2;
  const double plain = partition + rates - saving;
  return {std::min(0.0, plain + (1 - cliquishness(clusters)) * partition), std::min(0.0, plain)};
}

}  // namespace motif
