#include "selection/evidence.hpp"

#include <algorithm>
#include <span>

#include "support/math.hpp"

namespace motif {
namespace {

/// In a smaller graph even real groups may not pay for their description: the karate club's do not.
constexpr Index leastVerticesToDeny = 35;
constexpr Index leastEdgesToDeny = 25;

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

/// What the non-edges save, which the count of edges overlooks: a clique has none left to state.
double nonEdgeSaving(const PairWeights& pairs, Clusters clusters, const Labels& labels) {
  std::vector<double> degrees(labels.size(), 0);
  for (Vertex vertex = 0; vertex < labels.size(); ++vertex) {
    for (const Neighbor& neighbor : pairs.graph().neighbors(vertex))
      degrees[labels[vertex]] += pairs.weightOf(neighbor) > 0 ? 1 : 0;
  }
  // Those that are left are the `clusters`, in order.
  std::erase(degrees, 0.0);
  double saving = 0;
  for (Index index = 0; index < clusters.size(); ++index) {
    const double all = binomial(clusters[index].vertices, 2);
    const double seen = all - clusters[index].edges;
    const double expected = all - degrees[index] * degrees[index] / (4.0 * pairs.edgeCount());
    if (seen < expected) saving += surprise(seen, expected) + expected - seen;
  }
  return saving;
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

double surprise(double seen, double expected) {
  return seen > 0 && expected > 0 ? seen * (portableLog(seen) - portableLog(expected)) : 0;
}

double rateLength(const PairWeights& pairs) {
  return portableLog(1.0 + pairs.edgeCount()) / 2;
}

Evidence edgeEvidence(const Observations& edges, const Labels& labels) {
  const PairWeights& pairs = edges.pairs();
  const std::vector<PairWeights::Inside> clusters = pairs.insides(labels);
  const double partition = partitionLength(clusters);
  const double plain = partition + static_cast<double>(clusters.size()) * rateLength(pairs);
  const double perEdge = edgeSaving(clusters) + nonEdgeSaving(pairs, clusters, labels) / pairs.edgeCount();
  return {edges.count() * perEdge, plain, plain + (1 - cliquishness(clusters)) * partition};
}

bool hasNullModel(const Model& model) {
  return model.pairs().kind() != Weights::signedEdges && model.pairs().edgeCount() > 0 &&
         model.explicitTuples().all().empty();
}

std::optional<Structure> structureOf(const Model& model, const Labels& labels) {
  const PairWeights& pairs = model.pairs();
  // Cluster editing counts edits, and makes no claim that its cliques are communities.
  if (!hasNullModel(model) || pairs.kind() == Weights::classic) return std::nullopt;
  const Evidence evidence = edgeEvidence(Observations(pairs), labels);
  if (evidence.saving > evidence.strictCharge) return Structure::clear;
  if (evidence.saving > evidence.plainCharge) return Structure::faint;
  const bool isSmall =
      pairs.graph().vertexCount() < leastVerticesToDeny || pairs.edgeCount() < leastEdgesToDeny;
  return isSmall ? std::nullopt : std::optional(Structure::none);
}

}  // namespace motif
