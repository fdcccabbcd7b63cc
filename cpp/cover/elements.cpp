#include "cover/elements.hpp"

#include <algorithm>

#include "graph/unweighted.hpp"

namespace motif::cover {

Elements::Elements(const Graph& graph, Motifs motifs, const std::vector<bool>& hasTwin)
    : firstLaterThird_(graph.edgeCount()) {
  const Index triangleCount = motifs != Motifs::edges ? countListableTriangles(graph) : 0;
  numberEdges(graph);
  numberTriangles(triangleCount, graph.edgeCount());
  for (Vertex vertex = 0; vertex < vertexCount(); ++vertex) {
    for (const Completion& edge : entriesAfter(edgesAt(vertex), vertex)) {
      const bool isNeeded =
          motifs != Motifs::triangles || (!hasTwin.empty() && (hasTwin[vertex] || hasTwin[edge.vertex]));
      const bool isBare = isNeeded && trianglesOn(edge.id).empty();
      elementOfEdge_.push_back(isBare ? count() : noIndex);
      if (isBare) vertices_.push_back({vertex, edge.vertex, noIndex});
    }
  }
}

/// Edges are numbered in dictionary order, which leaves each vertex's list ascending.
void Elements::numberEdges(const Graph& graph) {
  edgesAt_ = Buckets<Completion>(graph.vertexCount(), [&](auto put) {
    Index edge = 0;
    for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
      for (const Neighbor& neighbor : entriesAfter(graph.neighbors(vertex), vertex)) {
        put(vertex, {neighbor.vertex, edge});
        put(neighbor.vertex, {vertex, edge++});
      }
    }
  });
}

/// So are triangles, with the same effect on each edge's list.
void Elements::numberTriangles(Index triangleCount, Index edgeCount) {
  std::vector<std::array<Index, 3>> oppositeEdges;
  oppositeEdges.reserve(triangleCount);
  vertices_.reserve(triangleCount);
  IndexSet later(vertexCount());
  for (Vertex a = 0; a < vertexCount() && count() < triangleCount; ++a) {
    const auto edges = entriesAfter(edgesAt(a), a);
    later.clear();
    for (const Completion& edge : edges) later.add(edge.vertex);
    for (const Completion& ab : edges) {
      later.forEachIn(entriesAfter(edgesAt(ab.vertex), ab.vertex), [&](const Completion& bc) {
        const Index ac = edges[later.positionOf(bc.vertex)].id;
        vertices_.push_back({a, ab.vertex, bc.vertex});
        oppositeEdges.push_back({bc.id, ac, ab.id});
        ++firstLaterThird_[bc.id];
        ++firstLaterThird_[ac];
      });
    }
  }
  trianglesOn_ = Buckets<Completion>(edgeCount, [&](auto put) {
    for (Element triangle = 0; triangle < triangleCount; ++triangle) {
      for (Index corner = 0; corner < 3; ++corner) {
        put(oppositeEdges[triangle][corner], {vertices_[triangle][corner], triangle});
      }
    }
  });
}

void Elements::findCommonNeighbors(std::span<const Vertex> vertices, IndexSet& common) const {
  const Vertex sparsest = *std::min_element(vertices.begin(), vertices.end(), [&](Vertex a, Vertex b) {
    return edgesAt(a).size() < edgesAt(b).size();
  });
  common.clear();
  for (const Completion& edge : edgesAt(sparsest)) common.add(edge.vertex);
  for (const Vertex vertex : vertices) {
    if (vertex != sparsest) common.keepThoseIn(edgesAt(vertex), [](const Completion&) {});
  }
}

std::vector<Element> mostConstrainedFirst(const Elements& elements, RunContext& context) {
  std::vector<Index> crowding(elements.count());
  IndexSet around(elements.vertexCount());
  for (Vertex vertex = 0; vertex < elements.vertexCount(); ++vertex) {
    const bool isLate = vertex % 16 == 0 ? context.outOfTime() : context.timedOut();
    around.clear();
    for (const auto& edge : elements.edgesAt(vertex)) around.add(edge.vertex);
    for (const auto& edge : entriesAfter(elements.edgesAt(vertex), vertex)) {
      const auto triangles = elements.trianglesOn(edge.id);
      for (const auto& triangle : triangles) crowding[triangle.id] += static_cast<Index>(triangles.size());
      if (elements.elementOfEdge(edge.id) == noIndex || isLate) continue;
      around.forEachIn(elements.edgesAt(edge.vertex),
                       [&](const auto&) { ++crowding[elements.elementOfEdge(edge.id)]; });
    }
  }
  const Index most = crowding.empty() ? 0 : *std::max_element(crowding.begin(), crowding.end());
  const Buckets<Element> byCrowding(most + 1, [&](auto put) {
    for (Element element = 0; element < elements.count(); ++element) put(crowding[element], element);
  });
  std::vector<Element> order;
  for (Index key = 0; key <= most; ++key)
    order.insert(order.end(), byCrowding[key].begin(), byCrowding[key].end());
  return order;
}

}  // namespace motif::cover
