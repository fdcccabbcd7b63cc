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

template <typename Sum, typename ForEachEarlier>
PairCharges chargePairsIn(const Background& background, const Labels& labels, ForEachEarlier forEachEarlier) {
  struct Earlier {
    Sum size{};
    Index count = 0;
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
      unlisted.size -= whole * background.sizeOf(other);
      unlisted.count -= whole & static_cast<Index>(background.sizeOf(other) > 0);
    });
    const Background::Size size = background.sizeOf(vertex);
    // The count keeps rounding from charging a clique for pairs that it does not have.
    if (unlisted.count > 0) {
      charges.joined += background.repulsion(size, static_cast<double>(unlisted.size));
      charges.error += tolerance::rounding(2.0 * cluster.count) *
                       background.repulsion(size, static_cast<double>(cluster.size));
    }
    cluster.size += size;
    if (size > 0) ++cluster.count;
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
