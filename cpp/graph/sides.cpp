#include "graph/sides.hpp"

#include <algorithm>

namespace motif {
namespace {

/// Through an edge whose ends are equally deep in a tree.
std::vector<Vertex> cycleThrough(Vertex first, Vertex second, const std::vector<Vertex>& parents) {
  std::vector<Vertex> cycle{first};
  std::vector<Vertex> back;
  while (first != second) {
    back.push_back(second);
    first = parents[first];
    second = parents[second];
    cycle.push_back(first);
  }
  std::reverse(cycle.begin(), cycle.end());
  cycle.insert(cycle.end(), back.begin(), back.end());
  return cycle;
}

}  // namespace

Sides sidesOf(const Graph& graph, bool readsWeights) {
  Sides sides{std::vector<std::uint8_t>(graph.vertexCount(), 0)};
  std::vector<Vertex> parents(graph.vertexCount(), noIndex);
  std::vector<Vertex> queue;
  for (Vertex root = 0; root < graph.vertexCount(); ++root) {
    if (parents[root] != noIndex) continue;
    parents[root] = root;
    queue.assign(1, root);
    for (Index next = 0; next < queue.size(); ++next) {
      const Vertex vertex = queue[next];
      for (const Neighbor& neighbor : graph.neighbors(vertex)) {
        const Vertex other = neighbor.vertex;
        if ((readsWeights && neighbor.weight <= 0) || other == parents[vertex]) continue;
        if (parents[other] == noIndex) {
          parents[other] = vertex;
          sides.ofVertex[other] = sides.ofVertex[vertex] == 0 ? 1 : 0;
          queue.push_back(other);
        } else if (sides.ofVertex[other] == sides.ofVertex[vertex]) {
          return {.oddCycle = cycleThrough(vertex, other, parents)};
        } else {
          sides.cycleCount += sides.ofVertex[vertex];
        }
      }
    }
  }
  return sides;
}

}  // namespace motif
