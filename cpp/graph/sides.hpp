#pragma once

#include <cstdint>
#include <vector>

#include "graph/graph.hpp"

namespace motif {

/// The two sides of a graph, such that every edge crosses; or else the reason that it has none.
struct Sides {
  /// 0 or 1 for each vertex. The first vertex of each component has 0. Empty if there is an odd cycle.
  std::vector<std::uint8_t> ofVertex = {};
  /// Its vertices, in order.
  std::vector<Vertex> oddCycle = {};
  /// With sides: the number of edges beyond a spanning forest. Each could have closed an odd cycle.
  Index cycleCount = 0;
};

/// With `readsWeights`, an edge of weight 0 or less is none.
Sides sidesOf(const Graph& graph, bool readsWeights);

}  // namespace motif
