#include "proof/spreading.hpp"

#include <algorithm>
#include <cstdint>
#include <unordered_map>
#include <utility>

#include "relaxation/variables.hpp"
#include "support/math.hpp"

namespace motif {
namespace {

std::uint64_t keyOf(Vertex first, Vertex second) {
  return std::uint64_t{std::min(first, second)} << 32U | std::max(first, second);
}

/// Among the pairs around a cycle through the tuple, which for a triangle are all of them.
template <typename Give>
void shareOut(std::span<const Vertex> tuple, double coefficient, const Labels& labels, Give give) {
  Index splitCount = 0;
  Vertex previous = tuple.back();
  for (const Vertex vertex : tuple)
    splitCount += labels[std::exchange(previous, vertex)] != labels[vertex] ? 1 : 0;
  const double share = coefficient / static_cast<double>(splitCount > 0 ? splitCount : tuple.size());
  for (const Vertex vertex : tuple) {
    if (splitCount == 0 || labels[previous] != labels[vertex]) give(previous, vertex, share);
    previous = vertex;
  }
}

}  // namespace

double tuplePairCount(const Instance& instance, std::span<const Index> componentSizes) {
  double pairs = 0;
  for (const TupleList& list : instance.tuples) {
    double count = list.count();
    if (list.repulsion > 0) {
      count = 0;
      for (const Index size : componentSizes) count += binomial(size, list.arity);
    }
    pairs += count * binomial(list.arity, 2);
  }
  return pairs;
}

Instance withTuplesSpread(const Instance& instance, const Labels& labels) {
  // The pairs keep the order in which they come, and the map only finds them.
  std::vector<Pair> pairs;
  std::unordered_map<std::uint64_t, Index> positions;
  const auto give = [&](Vertex first, Vertex second, double share) {
    if (share > 0 && pairs.size() >= mostStoredPairs) return;
    const auto [entry, isNew] = positions.try_emplace(keyOf(first, second), static_cast<Index>(pairs.size()));
    if (isNew) pairs.push_back({first, second, 0});
    pairs[entry->second].coefficient += share;
  };
  for (Vertex vertex = 0; vertex < instance.vertexCount(); ++vertex) {
    for (const Link& link : instance.links[vertex]) {
      if (link.other < vertex) give(vertex, link.other, 0);
    }
  }
  for (const TupleList& list : instance.tuples) {
    for (Index tuple = 0; tuple < list.count(); ++tuple) {
      if (list.coefficients[tuple] > 0) shareOut(list[tuple], list.coefficients[tuple], labels, give);
    }
  }

  Instance spread{.background = instance.background, .offset = instance.offset};
  for (auto& [first, second, coefficient] : pairs) {
    const double own = instance.coefficient(first, second);
    spread.offset += std::min(coefficient, std::max(0.0, -own));
    coefficient += own;
  }
  spread.links = linkPairs(instance.vertexCount(), pairs);
  return spread;
}

}  // namespace motif
