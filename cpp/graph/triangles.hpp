#pragma once

#include <utility>
#include <vector>

#include "graph/graph.hpp"

namespace motif {

/// Calls `visit(a, b, c)` once for each triangle of the underlying undirected graph, with the vertices in
/// no particular order, in O(m^1.5) time.
template <typename Visit>
void forEachTriangle(const Graph& graph, Visit visit) {
  const Index count = graph.vertexCount();
  Buckets<Vertex> higher;
  for (Vertex vertex = 0; vertex < count; ++vertex) {
    const std::pair rank(graph.degree(vertex), vertex);
    for (const Neighbor& neighbor : graph.neighbors(vertex)) {
      if (rank < std::pair(graph.degree(neighbor.vertex), neighbor.vertex)) higher.append(neighbor.vertex);
    }
    higher.closeBucket();
  }

  std::vector<Vertex> markedBy(count, noIndex);
  for (Vertex a = 0; a < count; ++a) {
    for (const Vertex b : higher[a]) markedBy[b] = a;
    for (const Vertex b : higher[a]) {
      for (const Vertex c : higher[b]) {
        if (markedBy[c] == a) visit(a, b, c);
      }
    }
  }
}

}  // namespace motif
