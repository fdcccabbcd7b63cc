#include "selection/description_length.hpp"

#include <algorithm>
#include <vector>

#include "support/math.hpp"

namespace motif {
namespace {

constexpr double partitionWeight = 1.5;

/// What one observation gains, on average, from a share `seen` of them being whole where chance gives
/// `expected`: the divergence of the two coins. Nothing, if no more are whole than by chance.
double gain(double seen, double expected) {
  if (seen <= expected || expected <= 0 || expected >= 1) return 0;
  const double split = 1 - seen;
  return seen * portableLog(seen / expected) + (split > 0 ? split * portableLog(split / (1 - expected)) : 0);
}

/// The number of clusters is free; then come their sizes, and who is in which.
double partitionLength(const Model& model, const Labels& labels) {
  std::vector<Index> sizes(labels.size(), 0);
  double length = 0;
  double vertices = 0;
  Index clusters = 0;
  for (Vertex vertex = 0; vertex < labels.size(); ++vertex) {
    if (model.pairs().strengths()[vertex] == 0) continue;
    const Index size = ++sizes[labels[vertex]];
    if (size == 1) ++clusters;
    length += portableLog(++vertices / size);
  }
  for (Index cut = 1; cut < clusters; ++cut) length += portableLog((vertices - cut) / cut);
  return length;
}

}  // namespace

double descriptionLength(const Model& model, const Labels& labels) {
  const PairWeights& pairs = model.pairs();
  return partitionWeight * partitionLength(model, labels) -
         pairs.edgeCount() * gain(pairs.coverage(labels), pairs.chanceOfWhole(labels, 2));
}

}  // namespace motif
