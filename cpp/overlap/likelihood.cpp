#include "overlap/likelihood.hpp"

#include "overlap/start.hpp"
#include "support/index_set.hpp"
#include "support/math.hpp"

namespace motif::overlap {

Problem likelihoodProblem(const Problem& problem, RunContext& context) {
  const double edges = problem.ties.itemCount() / 2.0;
  const double pairs = binomial(static_cast<double>(problem.active.size()), 2);
  Problem result{.isGraph = true,
                 .targets = {{1, 1}},
                 .ties = problem.ties,
                 .thirds = Buckets<Third>(problem.thirds.keyCount(), [](auto) {}),
                 .otherPairs = edges / (pairs - edges + 1),
                 .active = problem.active};

  double edgesInside = 0;
  double pairsInside = 0;
  IndexSet members(problem.vertexCount());
  for (const auto& cluster : startingPartition(result, context)) {
    members.assign(cluster);
    pairsInside += binomial(members.size(), 2);
    for (const Vertex vertex : cluster)
      members.forEachIn(problem.ties[vertex], [&](const Tie&) { edgesInside += 0.5; });
  }
  // Laplace's rule keeps both off 0 and 1.
  const double inside = (edgesInside + 1) / (pairsInside + 2);
  const double outside = (edges - edgesInside + 1) / (pairs - pairsInside + 2);
  if (inside > outside)
    result.otherPairs = portableLog((1 - outside) / (1 - inside)) / portableLog(inside / outside);
  result.totalRelevance = edges + result.otherPairs * (binomial(problem.vertexCount(), 2) - edges);
  return result;
}

}  // namespace motif::overlap
