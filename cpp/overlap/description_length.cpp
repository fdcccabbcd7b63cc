#include "overlap/description_length.hpp"

#include <algorithm>

#include "overlap/assignment.hpp"
#include "support/math.hpp"
#include "support/sort.hpp"

namespace motif::overlap {
namespace {

/// At full price, faint communities go unnoticed. Below about 0.85, even a random graph pays to be cut in
/// two.
constexpr double membershipDiscount = 0.9;

/// To name `count` things that each have the probability count / total.
double surprise(double count, double total) {
  return count > 0 ? count * portableLog(total / count) : 0;
}

double subsetLength(double count, double total) {
  return surprise(count, total) + surprise(total - count, total);
}

/// How many communities each vertex is in, and then which, in any order.
double membershipLength(const Problem& problem, const Assignment& assignment) {
  std::vector<double> verticesWith(assignment.communityCount() + 1);
  double memberships = 0;
  for (const Vertex vertex : problem.active) {
    ++verticesWith[assignment.featureCount(vertex)];
    memberships += assignment.featureCount(vertex);
  }
  const auto vertices = static_cast<double>(problem.active.size());
  double length = surprise(verticesWith[0], vertices);
  double logOfOrders = 0;
  for (Index count = 1; count < verticesWith.size(); ++count) {
    logOfOrders += portableLog(count);
    length += surprise(verticesWith[count], vertices) - verticesWith[count] * logOfOrders;
    length += surprise(assignment.size(count - 1), memberships);
  }
  return length;
}

/// The share of all pairs that lie inside a community, when each counts as the product of its degrees.
double shareInside(const Problem& problem, const Assignment& assignment, RunContext& context) {
  const auto degreeOf = [&](Vertex vertex) { return static_cast<double>(problem.ties[vertex].size()); };
  const BitMatrix& features = assignment.features();
  const auto precedes = [&](Vertex a, Vertex b) {
    return std::lexicographical_compare(features[a].begin(), features[a].end(), features[b].begin(),
                                        features[b].end());
  };
  // Vertices with the same communities reach the same others. The sums are of whole numbers, so exact in any
  // order.
  std::vector<Vertex> order = problem.active;
  sortBy(order, precedes);
  std::vector<Word> reached(assignment.members().width());
  double reachedDegrees = 0;
  double inside = 0;
  double all = 0;
  for (Index rank = 0; rank < order.size(); ++rank) {
    const Vertex vertex = order[rank];
    if (rank == 0 || precedes(order[rank - 1], vertex)) {
      std::fill(reached.begin(), reached.end(), 0);
      forEachBit(features[vertex], [&](Community community) {
        for (Index word = 0; word < reached.size(); ++word)
          reached[word] |= assignment.members()[community][word];
      });
      reachedDegrees = 0;
      forEachBit(reached, [&](Vertex other) { reachedDegrees += degreeOf(other); });
      context.addWork(2.0 * (countCommon(reached, reached) + reached.size()));
    }
    inside += degreeOf(vertex) * std::max(0.0, reachedDegrees - degreeOf(vertex));
    all += degreeOf(vertex) * (problem.ties.itemCount() - degreeOf(vertex));
  }
  return inside / all;
}

/// Which pairs are edges, among those inside a community and among the rest. Pairs count by their degrees, so
/// that merely gathering the hubs saves nothing.
double edgeLength(const Problem& problem, const Assignment& assignment, RunContext& context) {
  double inside = 0;
  double outside = 0;
  for (const Vertex vertex : problem.active) {
    for (const Tie& tie : problem.ties[vertex]) {
      const bool isInside = countCommon(assignment.features()[vertex], assignment.features()[tie.vertex]) > 0;
      (isInside ? inside : outside) += 0.5;
    }
  }
  const double pairs = binomial(static_cast<double>(problem.active.size()), 2);
  const double pairsInside =
      std::clamp(pairs * shareInside(problem, assignment, context), inside, pairs - outside);
  return subsetLength(inside, pairsInside) + subsetLength(outside, pairs - pairsInside);
}

/// Which tuples the communities get wrong, as if each were wholly right or wholly wrong.
double errorLength(const Problem& problem, double cost) {
  const double pairs =
      problem.otherPairs > 0 ? binomial(problem.vertexCount(), 2) : problem.ties.itemCount() / 2.0;
  const double tuples = pairs + problem.thirds.itemCount() / 3.0;
  return subsetLength(tuples * std::clamp(1 - problem.scoreAt(cost), 0.0, 0.5), tuples);
}

}  // namespace

double descriptionLength(const Problem& problem, const Groups& communities, double cost,
                         RunContext& context) {
  const Assignment assignment(problem.vertexCount(), static_cast<Index>(communities.size()), communities);
  const double length = membershipDiscount * membershipLength(problem, assignment);
  const bool isExact = problem.scoreAt(cost) > 1 - 1e-12;
  if (isExact) return length;
  return length + (problem.isGraph ? edgeLength(problem, assignment, context) : errorLength(problem, cost));
}

}  // namespace motif::overlap
