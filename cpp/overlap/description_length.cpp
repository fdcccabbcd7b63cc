#include "overlap/description_length.hpp"

#include <algorithm>

#include "overlap/reach.hpp"
#include "support/math.hpp"

namespace motif::overlap {
namespace {

/// To name `count` things that each have probability count / total.
double surprise(double count, double total) {
  return count > 0 ? count * portableLog(total / count) : 0;
}

double subsetLength(double count, double total) {
  return surprise(count, total) + surprise(total - count, total);
}

}  // namespace

double descriptionLength(const Problem& problem, const Groups& communities, double cost,
                         RunContext& context) {
  const Assignment assignment(problem.vertexCount(), static_cast<Index>(communities.size()), communities);
  double length = 0;
  for (const auto& community : communities)
    length += subsetLength(static_cast<double>(community.size()), problem.vertexCount()) / 2;
  double inside = 0;
  double edges = 0;
  problem.forEachTuple(
      [&](Vertex u, Vertex v, const Target& target) {
        edges += target.weight;
        if (countCommon(assignment.features()[u], assignment.features()[v]) > 0) inside += target.weight;
      },
      [](Vertex, Vertex, Vertex, const Target&) {});
  const double pairs = totalReach(assignment, false, context).pairs;
  (void)cost;
  return length + subsetLength(inside, pairs) +
         subsetLength(edges - inside, binomial(problem.vertexCount(), 2) - pairs);
}

}  // namespace motif::overlap
