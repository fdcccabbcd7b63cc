#pragma once

#include <array>
#include <span>
#include <vector>

#include "graph/graph.hpp"
#include "support/buckets.hpp"
#include "support/index_set.hpp"

namespace motif::cover {

using Element = Index;

enum class Motifs { edges, triangles, edgesAndTriangles };

/// What a cover must hold, numbered. An edge is left out where its triangles stand for it.
class Elements {
 public:
  /// A vertex that completes something, and the number of the edge or element that it completes.
  struct Completion {
    Vertex vertex;
    Index id;
  };

  /// Throws `tooLarge` if there are too many triangles. `hasTwin` marks the vertices that stand for several,
  /// whose edges stand for triangles; it is empty if none does.
  Elements(const Graph& graph, Motifs motifs, const std::vector<bool>& hasTwin = {});

  [[nodiscard]] Index vertexCount() const { return edgesAt_.keyCount(); }
  [[nodiscard]] Index count() const { return static_cast<Index>(vertices_.size()); }
  /// Two or three, ascending.
  [[nodiscard]] std::span<const Vertex> operator[](Element element) const {
    return {vertices_[element].data(), vertices_[element][2] == noIndex ? 2U : 3U};
  }
  /// The neighbours of a vertex, ascending, with the edges to them.
  [[nodiscard]] std::span<const Completion> edgesAt(Vertex vertex) const { return edgesAt_[vertex]; }
  /// The third vertices of the triangles on an edge, ascending, with their elements.
  [[nodiscard]] std::span<const Completion> trianglesOn(Index edge) const { return trianglesOn_[edge]; }
  /// `noIndex` if the edge needs no covering, or covering its triangles does that.
  [[nodiscard]] Element elementOfEdge(Index edge) const { return elementOfEdge_[edge]; }

  /// Visits each element whose vertices are all in the set. Returns the work done.
  template <typename Visit>
  double forEachInside(const IndexSet& set, Visit visit) const {
    double work = 0;
    for (const Vertex vertex : set.items()) {
      const auto edges = entriesAfter(edgesAt(vertex), vertex);
      work += 30 + set.workToRead(edges.size());
      set.forEachIn(edges, [&](const Completion& edge) {
        if (elementOfEdge(edge.id) != noIndex) return visit(elementOfEdge(edge.id));
        const auto triangles = trianglesOn(edge.id).subspan(firstLaterThird_[edge.id]);
        work += 10 + set.workToRead(triangles.size());
        set.forEachIn(triangles, [&](const Completion& triangle) { visit(triangle.id); });
      });
    }
    return work;
  }

  /// Fills `common` with the vertices adjacent to all of `vertices`.
  void findCommonNeighbors(std::span<const Vertex> vertices, IndexSet& common) const;

 private:
  void numberEdges(const Graph& graph);
  void numberTriangles(Index triangleCount, Index edgeCount);

  std::vector<std::array<Vertex, 3>> vertices_;
  Buckets<Completion> edgesAt_;
  Buckets<Completion> trianglesOn_;
  /// For each edge, how many of its third vertices come before its greater end.
  std::vector<Index> firstLaterThird_;
  std::vector<Element> elementOfEdge_;
};

/// Those that lie in the fewest cliques come first, judged by the triangles on their edges.
std::vector<Element> mostConstrainedFirst(const Elements& elements, RunContext& context);

}  // namespace motif::cover
