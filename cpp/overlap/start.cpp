#include "overlap/start.hpp"

#include <algorithm>

#include "model/instance.hpp"
#include "search/search.hpp"

namespace motif::overlap {
namespace {

/// Small clusters make the better start, since a community can grow to hold several.
constexpr double extraRepulsion = 2;

/// Pairs only, which is far cheaper to search and near enough for a start: each triple's stake is shared
/// among its three pairs.
Instance pairInstance(const Problem& problem, double resolution) {
  const auto gainOf = [&](Index target) {
    return problem.targets[target].costAt(0) - problem.targets[target].costAt(1);
  };
  std::vector<Pair> pairs;
  std::vector<double> coefficients(problem.vertexCount());
  for (Vertex vertex = 0; vertex < problem.vertexCount(); ++vertex) {
    const auto ties = problem.ties[vertex];
    for (const Tie& tie : ties) coefficients[tie.vertex] = gainOf(tie.target);
    for (const Tie& tie : ties) {
      for (const Third& third : problem.thirds[tie.triples]) {
        coefficients[tie.vertex] += gainOf(third.target) / 3;
        coefficients[third.vertex] += gainOf(third.target) / 3;
      }
    }
    for (const Tie& tie : ties) {
      if (vertex < tie.vertex) pairs.push_back({vertex, tie.vertex, coefficients[tie.vertex]});
    }
  }
  return {.background = {resolution * problem.otherPairs, std::vector(problem.vertexCount(), 1.0)},
          .links = linkPairs(problem.vertexCount(), pairs)};
}

}  // namespace

Groups startingPartition(const Problem& problem, RunContext& context, double fineness) {
  Groups groups = groupsOf(search(pairInstance(problem, extraRepulsion * fineness), 1, context));
  std::erase_if(groups, [](const auto& group) { return group.size() < 2; });
  return groups;
}

}  // namespace motif::overlap
