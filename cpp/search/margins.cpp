#include <algorithm>
#include <cmath>
#include <tuple>

#include "search/placement.hpp"
#include "search/search.hpp"

namespace motif {

std::vector<std::optional<double>> margins(const Instance& instance, const Labels& labels) {
  const Level level = levelOf(instance);
  Labels numbered = labels;
  std::vector<Index> bySize = singletons(renumber(numbered));
  Placement placement(level, numbered);
  std::sort(bySize.begin(), bySize.end(), [&](Index a, Index b) {
    return std::tuple(placement.mass(a).size, placement.mass(a).vertices, a) <
           std::tuple(placement.mass(b).size, placement.mass(b).vertices, b);
  });

  std::vector<std::optional<double>> result(instance.vertexCount());
  for (Vertex vertex = 0; vertex < instance.vertexCount(); ++vertex) {
    placement.inspect(vertex);
    std::optional<double>& margin = result[vertex];
    const auto consider = [&](Index cluster) {
      if (cluster == numbered[vertex]) return;
      const double rise = -placement.saving(cluster);
      if (!margin || rise < *margin) margin = std::abs(rise) <= placement.tolerance() ? 0 : rise;
    };
    for (const Index cluster : placement.candidates()) consider(cluster);
    consider(placement.ownCluster(vertex));
    if (!placement.isAlone(vertex)) continue;
    // A lone vertex may be best off in a cluster that it has no tie to: one that repels it least.
    for (const Index cluster : bySize) {
      if (margin &&
          level.background.repulsion(level.massOf(vertex).size, placement.mass(cluster).size) >= *margin)
        break;
      consider(cluster);
    }
  }
  return result;
}

}  // namespace motif
