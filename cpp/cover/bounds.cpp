#include "cover/bounds.hpp"

#include <algorithm>
#include <cmath>

#include "support/math.hpp"

namespace motif::cover {

Index degreeDeficit(const Graph& graph) {
  Index deficit = 1;
  for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
    deficit = std::max(deficit, graph.vertexCount() - graph.degree(vertex));
  }
  return deficit;
}

UpperBounds upperBounds(const Graph& graph) {
  const double n = graph.vertexCount();
  UpperBounds bounds;
  bounds.erdosGoodmanPosa = std::floor(n * n / 4);
  // The theorem's three cases are the product of the part sizes of the Turán graph T(n, 3).
  if (n >= 7) bounds.theorem2 = std::floor(n / 3) * std::floor((n + 1) / 3) * std::floor((n + 2) / 3);
  if (n >= 2) {
    const double side = std::numbers::e * (degreeDeficit(graph) + 1);
    bounds.theorem4 = std::ceil(3 * side * side * side * portableLog(n));
  }
  return bounds;
}

}  // namespace motif::cover
