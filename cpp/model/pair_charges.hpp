#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "model/background.hpp"
#include "model/labels.hpp"
#include "support/exact_sum.hpp"
#include "support/tolerances.hpp"

namespace motif {

/// What a partition pays for the attractive pairs that it splits, and for the repelling ones that it joins.
struct PairCharges {
  double split = 0;
  double joined = 0;
  /// What plain sums may have lost, where the listed pairs' sizes are taken off their cluster's.
  double error = 0;
};

/// One of the two sizes, over some vertices.
template <typename Sum>
struct SizeSum {
  Sum sum{};
  /// Of those that have any. It keeps rounding from charging a clique for pairs that it does not have.
  Index count = 0;

  void add(double size) {
    sum += size;
    count += static_cast<Index>(size > 0);
  }
  /// `times` is 0 or 1.
  void remove(Index times, double size) {
    sum -= times * size;
    count -= times & static_cast<Index>(size > 0);
  }
  [[nodiscard]] double value() const { return count > 0 ? static_cast<double>(sum) : 0; }
  /// What rounding may have left in this, which was `whole` before the removals.
  [[nodiscard]] double error(const SizeSum& whole) const {
    return count > 0 ? tolerance::rounding(2.0 * whole.count) * whole.value() : 0;
  }
};

template <typename Sum, typename ForEachEarlier>
PairCharges chargePairsIn(const Background& background, const Labels& labels, ForEachEarlier forEachEarlier) {
  struct Earlier {
    SizeSum<Sum> out;
    SizeSum<Sum> in;
  };
  std::vector<Earlier> clusters(background.vertexCount());
  PairCharges charges;
  for (Vertex vertex = 0; vertex < background.vertexCount(); ++vertex) {
    Earlier& cluster = clusters[labels[vertex]];
    Earlier unlisted = cluster;
    // Without a branch: whether a pair is whole is hard to predict.
    forEachEarlier(vertex, [&](Vertex other, double coefficient) {
      const auto whole = static_cast<Index>(labels[other] == labels[vertex]);
      charges.split += (1 - whole) * (std::abs(coefficient) + coefficient) / 2;
      charges.joined += whole * (std::abs(coefficient) - coefficient) / 2;
      unlisted.out.remove(whole, background.sizeOf(other).out);
      unlisted.in.remove(whole, background.sizeOf(other).in);
    });
    const Background::Size size = background.sizeOf(vertex);
    charges.joined += background.repulsion(size, {unlisted.out.value(), unlisted.in.value()});
    charges.error +=
        background.repulsion(size, {unlisted.out.error(cluster.out), unlisted.in.error(cluster.in)});
    cluster.out.add(size.out);
    cluster.in.add(size.in);
  }
  return charges;
}

/// `forEachEarlier(vertex, visit)` calls `visit(other, coefficient)` for each listed pair with other <
/// vertex. The other pairs have the background.
template <typename ForEachEarlier>
PairCharges chargePairs(const Background& background, const Labels& labels, ForEachEarlier forEachEarlier) {
  const PairCharges plain = chargePairsIn<double>(background, labels, forEachEarlier);
  if (plain.error <= tolerance::closedForm * plain.joined) return plain;
  return chargePairsIn<ExactSum>(background, labels, forEachEarlier);
}

}  // namespace motif
