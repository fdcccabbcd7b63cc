#include "graph/unweighted.hpp"
#include "overlap/problem.hpp"
#include "support/index_set.hpp"
#include "support/math.hpp"

namespace motif::overlap {
namespace {

void listEdgesAndTriangles(const Graph& graph, bool withTriangles, Problem& problem) {
  IndexSet around(graph.vertexCount());
  for (Vertex vertex = 0; vertex < graph.vertexCount(); ++vertex) {
    around.clear();
    for (const Neighbor& neighbor : graph.neighbors(vertex)) around.add(neighbor.vertex);
    for (const Vertex other : around.items()) {
      problem.ties.append({other, edgeTarget, problem.thirds.keyCount()});
      if (withTriangles) {
        around.forEachIn(entriesAfter(graph.neighbors(other), other), [&](const Neighbor& third) {
          problem.thirds.append({third.vertex, triangleTarget});
        });
      }
      problem.thirds.closeBucket();
    }
    problem.ties.closeBucket();
    if (around.size() > 0) problem.active.push_back(vertex);
  }
}

}  // namespace

Problem rewardProblem(const Graph& graph, Rewards& rewards) {
  const bool withTriples = rewards.triangle != 0.0 || rewards.nonTriangle != 0.0;
  const double edges = graph.edgeCount();
  const double triangles = withTriples ? countListableTriangles(graph) : 0;

  Problem problem;
  problem.isGraph = true;
  const auto resolve = [&](std::optional<double>& reward, double classSize) {
    if (!reward) reward = classSize > 0 ? edges / classSize : 0;
    problem.totalRelevance += *reward * classSize;
    return *reward;
  };
  problem.targets = {{1, resolve(rewards.edge, edges)}, {1, resolve(rewards.triangle, triangles)}};
  problem.otherPairs = resolve(rewards.nonEdge, binomial(graph.vertexCount(), 2) - edges);
  problem.otherTriples = resolve(rewards.nonTriangle, binomial(graph.vertexCount(), 3) - triangles);
  listEdgesAndTriangles(graph, withTriples, problem);
  return problem;
}

}  // namespace motif::overlap
