#include "compare/partitions.hpp"

#include <algorithm>

#include "support/math.hpp"

namespace motif::compare {
namespace {

/// One cell's term of the mutual information.
double information(double shared, double firstSize, double secondSize, double total) {
  return shared / total * portableLog(total * shared / (firstSize * secondSize));
}

double entropyOf(const Grouping& grouping) {
  double entropy = 0;
  for (const auto [size, count] : sizeClassesOf(grouping)) {
    entropy += count * information(size, size, size, grouping.vertexCount());
  }
  return entropy;
}

double pairsWithin(const Grouping& grouping) {
  double pairs = 0;
  for (const auto [size, count] : sizeClassesOf(grouping)) pairs += count * binomial(size, 2);
  return pairs;
}

/// The mean of a cell's term when its two communities are drawn at random. The overlap is hypergeometric; its
/// odds are built outwards from the mode, which needs no factorials and stops where they become negligible.
double expectedCell(double a, double b, double total) {
  const auto oddsOfNext = [&](double k) { return (a - k) * (b - k) / ((k + 1) * (total - a - b + k + 1)); };
  const double mode = std::floor((a + 1) * (b + 1) / (total + 2));
  double mass = 0;
  double sum = 0;
  const auto add = [&](double shared, double odds) {
    mass += odds;
    if (shared > 0) sum += odds * information(shared, a, b, total);
  };
  constexpr double negligible = 1e-25;
  double shared = mode;
  for (double odds = 1; odds > negligible; odds *= oddsOfNext(shared++)) add(shared, odds);
  shared = mode;
  for (double odds = 1; odds > negligible && shared > std::max(0.0, a + b - total);) {
    odds /= oddsOfNext(--shared);
    add(shared, odds);
  }
  return sum / mass;
}

double expectedInformation(const Grouping& first, const Grouping& second) {
  const auto secondClasses = sizeClassesOf(second);
  double sum = 0;
  for (const SizeClass a : sizeClassesOf(first)) {
    for (const SizeClass b : secondClasses)
      sum += expectedCell(a.size, b.size, first.vertexCount()) * a.count * b.count;
  }
  return sum;
}

}  // namespace

bool isPartition(const Grouping& grouping) {
  for (Vertex vertex = 0; vertex < grouping.vertexCount(); ++vertex) {
    if (grouping.communitiesOf[vertex].size() != 1) return false;
  }
  return true;
}

PartitionAgreement comparePartitions(const Grouping& first, const Grouping& second) {
  const double total = first.vertexCount();
  double mutual = 0;
  double pairsInBoth = 0;
  Index cells = 0;
  forEachCommunity(first, second, [&](Index community, std::span<const Meeting> meetings) {
    for (const auto [other, shared] : meetings) {
      mutual += information(shared, first.size(community), second.size(other), total);
      pairsInBoth += binomial(shared, 2);
      ++cells;
    }
  });
  // Equal partitions include every case in which a denominator below is 0.
  if (cells == first.count() && cells == second.count()) return {};

  const double meanEntropy = (entropyOf(first) + entropyOf(second)) / 2;
  const double byChance = expectedInformation(first, second);
  const double pairsInFirst = pairsWithin(first);
  const double pairsInSecond = pairsWithin(second);
  const double pairsByChance = pairsInFirst * pairsInSecond / binomial(total, 2);
  return {std::max(0.0, mutual) / meanEntropy, (mutual - byChance) / (meanEntropy - byChance),
          (pairsInBoth - pairsByChance) / ((pairsInFirst + pairsInSecond) / 2 - pairsByChance)};
}

}  // namespace motif::compare
