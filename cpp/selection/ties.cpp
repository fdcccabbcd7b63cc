#include "selection/ties.hpp"

#include <algorithm>
#include <utility>

#include "model/cost.hpp"
#include "selection/scales.hpp"

namespace motif {
namespace {

constexpr double mostWork = 1e6;

Index neighborsIn(const Graph& graph, const Labels& labels, Vertex vertex, Index cluster) {
  Index count = 0;
  for (const Neighbor& neighbor : graph.neighbors(vertex))
    count += labels[neighbor.vertex] == cluster ? 1 : 0;
  return count;
}

/// A partition that meets the LP's value is itself a solution of the LP, and rounds to itself.
void retrace(RoundingTrace& trace, const Labels& labels) {
  auto distance = trace.distances.begin();
  for (const Index first : labels) {
    for (const Index second : labels) *distance++ = first == second ? 0 : 1;
  }
  trace.steps = roundByRegions(trace.distances, singletons(static_cast<Index>(labels.size())), trace.radius);
}

}  // namespace

void breakTies(const PairWeights& pairs, const Instance& instance, Solution& solution) {
  const Graph& graph = pairs.graph();
  Labels labels = solution.labels;
  const Buckets<Vertex> clusters = membersOf(labels);
  double work = 0;
  const auto trades = [&](Vertex lone, Vertex member) {
    work += graph.degree(lone) + graph.degree(member);
    const Index cluster = labels[member];
    if (graph.degree(member) <= graph.degree(lone) || clusters[cluster].size() == 1 ||
        neighborsIn(graph, labels, member, cluster) != neighborsIn(graph, labels, lone, cluster)) {
      return false;
    }
    work += sizeOf(instance);
    std::swap(labels[lone], labels[member]);
    if (costOf(instance, labels) <= solution.cost * (1 + 1e-13)) return true;
    std::swap(labels[lone], labels[member]);
    return false;
  };
  for (Vertex lone = 0; lone < labels.size(); ++lone) {
    if (clusters[labels[lone]].size() > 1 || graph.degree(lone) == 0) continue;
    for (Vertex member = 0; member < labels.size() && work < mostWork; ++member) {
      if (trades(lone, member)) break;
    }
  }
  if (labels == solution.labels) return;
  renumber(labels);
  if (solution.trace) retrace(*solution.trace, labels);
  solution.labels = std::move(labels);
}

}  // namespace motif
