#include "graph/unweighted.hpp"

#include <string>

#include "graph/triangles.hpp"
#include "support/error.hpp"

namespace motif {

void warnOfIgnoredDetail(const Graph& graph, RunContext& context) {
  if (graph.hasNegativeEdge()) {
    context.warn("Edge weights were ignored, so negative edges count as ties. Remove them if they are not.");
  } else if (graph.weighted()) {
    context.warn("Edge weights were ignored: every edge counts the same.");
  }
  if (graph.directed()) context.warn("Edge directions were ignored.");
}

Index countListableTriangles(const Graph& graph) {
  Index count = 0;
  forEachTriangle(graph, [&](Vertex, Vertex, Vertex) {
    if (++count <= maxListedTriangles) return;
    throw Error(ErrorCode::tooLarge, "The graph has more than " + std::to_string(maxListedTriangles) +
                                         " triangles. Use motifs: 'edges', or a part of the graph.");
  });
  return count;
}

}  // namespace motif
