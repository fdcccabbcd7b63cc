#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "model/instance.hpp"
#include "model/labels.hpp"

namespace motif {

/// What a partition pays for the attractive pairs that it splits, and for the repelling ones that it joins.
struct PairCharges {
  double split = 0;
  double joined = 0;
};

/// `forEachEarlier(vertex, visit)` calls `visit(other, coefficient)` for each listed pair with other <
/// vertex. The other pairs have the background of `instance`, whose own links are not read.
template <typename ForEachEarlier>
PairCharges chargePairs(const Background& background, const Labels& labels, ForEachEarlier forEachEarlier) {
  struct Earlier {
    double size = 0;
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
    // The count keeps rounding from charging a clique for pairs that it does not have.
    if (unlisted.count > 0)
      charges.joined += background.repulsion(background.sizeOf(vertex), std::max(0.0, unlisted.size));
    cluster.size += background.sizeOf(vertex);
    if (background.sizeOf(vertex) > 0) ++cluster.count;
  }
  return charges;
}

}  // namespace motif
