#include "assess/rewire.hpp"

#include <algorithm>
#include <utility>

#include "support/buckets.hpp"

namespace motif::assess {
namespace {

/// A swap moves two edges, so few escape all of them.
constexpr Index swapsPerEdge = 5;

/// Each vertex's neighbours, kept ascending while edges trade their ends.
class Adjacency {
 public:
  explicit Adjacency(const Graph& graph) {
    for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
      for (const Neighbor& neighbor : graph.neighbors(vertex)) lists_.append(neighbor.vertex);
      lists_.closeBucket();
    }
  }

  /// Unless that would make a loop or a repeat.
  void swapTargets(Edge& first, Edge& second) {
    if (!isFree(first.source, second.target) || !isFree(second.source, first.target)) return;
    replace(first.source, first.target, second.target);
    replace(second.source, second.target, first.target);
    replace(first.target, first.source, second.source);
    replace(second.target, second.source, first.source);
    std::swap(first.target, second.target);
  }

 private:
  [[nodiscard]] bool isFree(Vertex from, Vertex to) const {
    return from != to && !std::binary_search(lists_[from].begin(), lists_[from].end(), to);
  }

  void replace(Vertex vertex, Vertex old, Vertex fresh) {
    const auto list = lists_[vertex];
    const auto gap = std::lower_bound(list.begin(), list.end(), old);
    const auto place = std::lower_bound(list.begin(), list.end(), fresh);
    if (place > gap) {
      *std::copy(gap + 1, place, gap) = fresh;
    } else {
      std::copy_backward(place, gap, gap + 1);
      *place = fresh;
    }
  }

  Buckets<Vertex> lists_;
};

void shuffleEnds(std::vector<Edge>& edges, bool areArcs, Adjacency& adjacency, Random& random) {
  const auto count = static_cast<Index>(edges.size());
  for (Index swap = 0; swap < swapsPerEdge * count; ++swap) {
    Edge& first = edges[random.below(count)];
    Edge& second = edges[random.below(count)];
    if (!areArcs && random.below(2) == 0) std::swap(first.source, first.target);
    adjacency.swapTargets(first, second);
  }
}

}  // namespace

Graph rewire(const Graph& graph, Random& random) {
  std::vector<Edge> mutual;
  std::vector<Edge> edges;
  for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
    for (const Neighbor& neighbor : graph.neighbors(vertex)) {
      if (!neighbor.outgoing || (neighbor.incoming && neighbor.vertex < vertex)) continue;
      (neighbor.incoming ? mutual : edges).push_back({vertex, neighbor.vertex, neighbor.weight});
    }
  }
  Adjacency adjacency(graph);
  shuffleEnds(edges, true, adjacency, random);
  shuffleEnds(mutual, false, adjacency, random);
  for (Edge edge : mutual) {
    if (graph.directed()) {
      edge.weight = edge.weight.value_or(1) / 2;
      edges.push_back({edge.target, edge.source, edge.weight});
    }
    edges.push_back(edge);
  }
  return {graph.vertexCount(), edges, graph.directed()};
}

}  // namespace motif::assess
