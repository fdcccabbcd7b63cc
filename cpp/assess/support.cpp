#include "assess/support.hpp"

#include <algorithm>

#include "describe/profiles.hpp"
#include "selection/evidence.hpp"
#include "support/math.hpp"

namespace motif::assess {
namespace {

using describe::Ties;

/// Per edge of the graph, against chance with the same degrees. The ties are shares of the whole weight.
double savingOverDegrees(Ties ties) {
  const double ends = ties.inside + ties.outside / 2;
  if (ties.inside <= ends * ends) return 0;
  return surprise(ties.inside, ends * ends) + surprise(ties.outside, 2 * ends * (1 - ends)) +
         surprise(1 - ties.inside - ties.outside, (1 - ends) * (1 - ends));
}

/// The same, against its members choosing any partner alike. Whatever is left beside a true community beats
/// chance by degrees, for it stays out of that community; but it does not beat this.
double savingOverDensity(Ties ties, double size, double vertices) {
  const double pairsInside = binomial(size, 2);
  const double pairsOutside = size * (vertices - size);
  const double density = (ties.inside + ties.outside) / (pairsInside + pairsOutside);
  if (ties.inside <= density * pairsInside) return 0;
  return surprise(ties.inside, density * pairsInside) + surprise(ties.outside, density * pairsOutside);
}

}  // namespace

std::vector<Index> supportOf(const Observations& edges, const Groups& communities) {
  const PairWeights& pairs = edges.pairs();
  const double observations = edges.count();
  const double weight = pairs.edgeCount() * pairs.meanWeight();
  double vertices = 0;
  for (const double strength : pairs.strengths()) vertices += strength > 0 ? 1 : 0;

  std::vector<Index> supported;
  for (const describe::Profile& profile : describe::profilesOf(pairs, communities)) {
    double size = 0;
    double subsetLength = 0;
    for (const Ties& member : profile.members) {
      if (member.inside + member.outside == 0) continue;
      subsetLength += portableLog((vertices - size) / (size + 1));
      ++size;
    }
    const Ties shares{profile.total.inside / weight, profile.total.outside / weight};
    // The second saving is on one side's edges alone, so it is charged for one side's labels: the smaller's.
    const double labelsLength = -surprise(std::min(size, vertices - size), vertices);
    const bool pays =
        size > 1 && observations * savingOverDegrees(shares) > subsetLength + rateLength(pairs) &&
        observations * savingOverDensity(shares, size, vertices) > labelsLength + rateLength(pairs);
    supported.push_back(pays ? 1 : 0);
  }
  return supported;
}

}  // namespace motif::assess
