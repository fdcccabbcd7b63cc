#include "graph/graph.hpp"

#include <algorithm>
#include <string>

#include "support/error.hpp"

namespace motif {
namespace {

/// One end's view of an edge as it was given.
struct Mention {
  Vertex other;
  Index edge;
};

/// Each vertex's mentions in ascending order of the other end, by two counting sorts.
Buckets<Mention> sortedMentions(Index vertexCount, std::span<const Edge> edges) {
  const Buckets<Mention> unsorted(vertexCount, [&](auto put) {
    for (Index index = 0; index < edges.size(); ++index) {
      const Edge& edge = edges[index];
      if (edge.source == edge.target) continue;
      put(edge.source, {edge.target, index});
      put(edge.target, {edge.source, index});
    }
  });
  return {vertexCount, [&](auto put) {
            for (Vertex vertex = 0; vertex < vertexCount; ++vertex) {
              for (const Mention& mention : unsorted[vertex]) put(mention.other, {vertex, mention.edge});
            }
          }};
}

}  // namespace

Graph::Graph(Index vertexCount, std::span<const Edge> edges, bool directed) : directed_(directed) {
  for (const Edge& edge : edges) {
    if (std::max(edge.source, edge.target) >= vertexCount) {
      throw Error(ErrorCode::invalidGraph, "An edge names a vertex that the graph does not have.");
    }
    if (edge.source == edge.target) ++loopCount_;
  }

  const Buckets<Mention> mentions = sortedMentions(vertexCount, edges);
  std::vector<double> weights;
  Index arcCount = 0;
  for (Vertex vertex = 0; vertex < vertexCount; ++vertex) {
    const auto list = mentions[vertex];
    for (auto mention = list.begin(); mention != list.end();) {
      Neighbor neighbor{mention->other, !directed, !directed, 0};
      weights.clear();
      for (; mention != list.end() && mention->other == neighbor.vertex; ++mention) {
        const Edge& edge = edges[mention->edge];
        (edge.source == vertex ? neighbor.outgoing : neighbor.incoming) = true;
        if (edge.weight) {
          weights.push_back(*edge.weight);
        } else {
          neighbor.weight = 1;
        }
      }
      // Rounding makes a sum depend on its order.
      if (weights.size() > 1) std::sort(weights.begin(), weights.end());
      for (const double weight : weights) neighbor.weight += weight;
      weighted_ = weighted_ || neighbor.weight != 1;
      hasNegativeEdge_ = hasNegativeEdge_ || neighbor.weight < 0;
      if (neighbor.outgoing) ++arcCount;
      neighbors_.append(neighbor);
    }
    neighbors_.closeBucket();
  }
  repeatCount_ = static_cast<Index>(edges.size()) - loopCount_ - (directed ? arcCount : edgeCount());
}

const Neighbor* Graph::find(Vertex from, Vertex to) const {
  const auto list = neighbors_[from];
  const auto found = std::partition_point(list.begin(), list.end(),
                                          [to](const Neighbor& neighbor) { return neighbor.vertex < to; });
  return found != list.end() && found->vertex == to ? &*found : nullptr;
}

void Graph::warnOfCleaning(RunContext& context) const {
  if (loopCount_ > 0) {
    context.warn("Dropped " + std::to_string(loopCount_) + (loopCount_ == 1 ? " loop." : " loops."));
  }
  if (repeatCount_ > 0) {
    context.warn("Merged " + std::to_string(repeatCount_) + " repeated " +
                 (repeatCount_ == 1 ? "edge" : "edges") +
                 ": unweighted repeats count once, weighted repeats add up.");
  }
}

}  // namespace motif
