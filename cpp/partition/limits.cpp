#include "partition/limits.hpp"

#include <algorithm>

#include "model/components.hpp"
#include "relaxation/variables.hpp"
#include "support/math.hpp"

namespace motif {

std::optional<std::string> excessOver(const SizeLimits& limits, const Instance& instance) {
  const std::vector<Index> sizes = clusterSizes(components(instance));
  const Index largest = sizes.empty() ? 0 : *std::max_element(sizes.begin(), sizes.end());
  if (largest > limits.vertices) {
    return "A component has " + std::to_string(largest) + " vertices, over the limit of " +
           std::to_string(limits.vertices);
  }

  double tuplePairs = 0;
  for (const TupleList& list : instance.tuples) {
    double count = list.count();
    if (list.repulsion > 0) {
      count = 0;
      for (const Index size : sizes) count += binomial(size, list.arity);
    }
    tuplePairs += count * binomial(list.arity, 2);
  }
  if (tuplePairs <= limits.tuplePairs) return std::nullopt;
  const auto asTriangles = [](double pairs) {
    return std::to_string(static_cast<std::uint64_t>(std::min(pairs / 3, 1e18)));
  };
  return "The motifs and tuples amount to " + asTriangles(tuplePairs) + " triangles, over the limit of " +
         asTriangles(limits.tuplePairs);
}

std::optional<std::string> excessOfJoinedPairs(const Labels& labels) {
  double joined = 0;
  for (const Index size : clusterSizes(labels)) joined += binomial(size, 2);
  if (joined < mostStoredPairs) return std::nullopt;
  return "The communities hold " + std::to_string(static_cast<std::uint64_t>(joined)) +
         " pairs of vertices, over the limit of " + std::to_string(mostStoredPairs);
}

}  // namespace motif
