#include "overlap/warnings.hpp"

#include <algorithm>
#include <string>

#include "support/disjoint_sets.hpp"
#include "support/index_set.hpp"

namespace motif::overlap {
namespace {

/// Shares of the vertices.
constexpr double giantShare = 2.0 / 3;
constexpr double swollenShare = 0.1;

/// How many of the members lie outside their largest connected piece.
Index countStrays(const Problem& problem, const IndexSet& members) {
  DisjointSets pieces(members.size());
  for (Index position = 0; position < members.size(); ++position) {
    const auto join = [&](Vertex other) { pieces.unite(position, members.positionOf(other)); };
    members.forEachIn(problem.ties[members.items()[position]], [&](const Tie& tie) {
      if (problem.targets[tie.target].weight > 0) join(tie.vertex);
      // In a graph, the edges of a triangle join it already.
      if (problem.isGraph) return;
      members.forEachIn(problem.thirds[tie.triples], [&](const Third& third) {
        if (problem.targets[third.target].weight == 0) return;
        join(tie.vertex);
        join(third.vertex);
      });
    });
  }
  std::vector<Index> sizes(members.size());
  Index largest = 0;
  for (const Index piece : pieces.labels()) largest = std::max(largest, ++sizes[piece]);
  return members.size() - largest;
}

}  // namespace

void warnOfNoStructure(const Groups& communities, RunContext& context) {
  context.warn(std::string(communities.empty() ? "Found no community" : "Found only one community") +
               ": there is no evidence of structure. The graph may be random, one close group, or too small "
               "to tell.");
}

bool warnIfGiant(const Problem& problem, const Groups& communities, RunContext& context) {
  const auto everyone = static_cast<Index>(problem.active.size());
  const auto largest = static_cast<Index>(communities.empty() ? 0 : communities.front().size());
  if (largest <= giantShare * everyone) return false;
  context.warn("The time limit ended the search while one community held " + std::to_string(largest) +
               " of the " + std::to_string(everyone) +
               " vertices, which may only mean that it had not got far. Allow more time.");
  return true;
}

void warnIfDisconnected(const Problem& problem, const Groups& communities, bool isCountGiven,
                        bool allowUnassigned, RunContext& context) {
  IndexSet members(problem.vertexCount());
  Index count = 0;
  Index first = 0;
  Index strays = 0;
  for (Index community = 0; community < communities.size(); ++community) {
    members.assign(communities[community]);
    const Index outside = countStrays(problem, members);
    if (outside > 0 && count++ == 0) first = community;
    strays += outside;
  }
  if (count == 0) return;

  std::string message = "Community " + std::to_string(first) +
                        (count == 1 ? " is" : " and " + std::to_string(count - 1) + " more are") +
                        " not connected: " + std::to_string(strays) +
                        (strays == 1 ? " member has" : " members have") + " no path to the main part.";
  // Similarities can ask for vertices together that no tuple joins, so there more room may not help.
  if (problem.isGraph) {
    message += isCountGiven ? " More `communities` would make room for such pieces."
                            : " Under weights: 'degree', each piece stands alone.";
  }
  if (!allowUnassigned) message += " With allowUnassigned: true, vertices that fit nowhere are left out.";
  context.warn(message);
}

void warnIfSwollen(const Problem& problem, const Groups& communities, RunContext& context) {
  // A vertex is loose in a community if it has under half as many neighbours there as in another of its own,
  // and is a stranger to most members.
  std::vector<Index> most(problem.vertexCount());
  std::vector<Index> least(problem.vertexCount(), noIndex);
  IndexSet members(problem.vertexCount());
  for (const auto& community : communities) {
    members.assign(community);
    for (const Vertex vertex : community) {
      Index neighbors = 0;
      members.forEachIn(problem.ties[vertex], [&](const Tie&) { ++neighbors; });
      most[vertex] = std::max(most[vertex], neighbors);
      if (2 * neighbors < members.size() - 1) least[vertex] = std::min(least[vertex], neighbors);
    }
  }
  Index loose = 0;
  for (const Vertex vertex : problem.active) loose += 2.0 * least[vertex] < most[vertex];
  if (loose <= swollenShare * static_cast<double>(problem.active.size())) return;
  context.warn("The paper's score has swollen the communities: " + std::to_string(loose) + " of the " +
               std::to_string(problem.active.size()) +
               " vertices are also in a community where they have few neighbours. Use weights: 'degree', "
               "which shares a vertex only on evidence.");
}

}  // namespace motif::overlap
