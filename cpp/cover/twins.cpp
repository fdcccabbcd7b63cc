#include "cover/twins.hpp"

#include <algorithm>

#include "support/groups.hpp"
#include "support/index_set.hpp"
#include "support/random.hpp"

namespace motif::cover {
namespace {

/// Each vertex's least twin, which may be itself.
std::vector<Vertex> leastTwins(const Graph& graph) {
  std::vector<std::uint64_t> hashes(graph.vertexCount());
  std::vector<Vertex> least(graph.vertexCount());
  for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
    const auto neighbors = graph.neighbors(vertex);
    hashes[vertex] = Random(vertex).bits();
    for (const Neighbor& neighbor : neighbors) hashes[vertex] += Random(neighbor.vertex).bits();
    const auto twin = std::find_if(neighbors.begin(), neighbors.end(), [&](const Neighbor& candidate) {
      const Vertex other = candidate.vertex;
      return other < vertex && hashes[other] == hashes[vertex] && graph.degree(other) == neighbors.size() &&
             std::all_of(neighbors.begin(), neighbors.end(), [&](const Neighbor& third) {
               return third.vertex == other || graph.adjacent(other, third.vertex);
             });
    });
    least[vertex] = twin == neighbors.end() ? vertex : twin->vertex;
  }
  return least;
}

std::vector<Edge> edgesBetweenLeast(const Graph& graph, const std::vector<Vertex>& least) {
  std::vector<Edge> edges;
  for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
    if (least[vertex] != vertex) continue;
    for (const Neighbor& neighbor : entriesAfter(graph.neighbors(vertex), vertex)) {
      if (least[neighbor.vertex] == neighbor.vertex) edges.push_back({vertex, neighbor.vertex});
    }
  }
  return edges;
}

}  // namespace

Twins::Twins(const Graph& graph, Index leastClique) : Twins(graph, leastClique, leastTwins(graph)) {}

Twins::Twins(const Graph& graph, Index leastClique, const std::vector<Vertex>& least)
    : members_(graph.vertexCount(),
               [&](auto put) {
                 for (Vertex vertex = 0; vertex < least.size(); ++vertex) put(least[vertex], vertex);
               }),
      quotient_(graph.vertexCount(), edgesBetweenLeast(graph, least)) {
  for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
    const auto members = members_[vertex];
    if (members.size() >= leastClique && quotient_.degree(vertex) == 0)
      loneCliques_.emplace_back(members.begin(), members.end());
  }
}

std::vector<bool> Twins::hasTwin() const {
  std::vector<bool> marks(members_.keyCount());
  for (Vertex vertex = 0; vertex < marks.size(); ++vertex) marks[vertex] = members_[vertex].size() > 1;
  return marks;
}

Groups Twins::expand(const Groups& cliques) const {
  Groups expanded = loneCliques_;
  for (const auto& clique : cliques) {
    auto& whole = expanded.emplace_back();
    for (const Vertex vertex : clique)
      whole.insert(whole.end(), members_[vertex].begin(), members_[vertex].end());
    std::sort(whole.begin(), whole.end());
  }
  sortLargestFirst(expanded);
  return expanded;
}

}  // namespace motif::cover
