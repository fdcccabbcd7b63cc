#include "search/pivot.hpp"

namespace motif {

Labels pivot(const Instance& instance, Random& random) {
  Labels labels(instance.vertexCount(), noIndex);
  for (const Vertex centre : random.permutation(instance.vertexCount())) {
    if (labels[centre] != noIndex) continue;
    labels[centre] = centre;
    for (const Link& link : instance.links[centre]) {
      if (link.coefficient > 0 && labels[link.other] == noIndex) labels[link.other] = centre;
    }
  }
  return labels;
}

}  // namespace motif
