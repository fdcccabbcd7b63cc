#pragma once

#include <vector>

#include "support/bit_matrix.hpp"
#include "support/types.hpp"

namespace motif::overlap {

using Community = Index;

/// Which vertex is in which community, as a bitset per vertex and a bitset per community.
class Assignment {
 public:
  Assignment(Index vertexCount, Index communityCount)
      : features_(vertexCount, communityCount),
        members_(communityCount, vertexCount),
        featureCounts_(vertexCount),
        shared_(static_cast<std::size_t>(communityCount) * communityCount) {}

  /// There may be fewer groups than communities.
  Assignment(Index vertexCount, Index communityCount, const Groups& groups)
      : Assignment(vertexCount, communityCount) {
    for (Community community = 0; community < groups.size(); ++community) {
      for (const Vertex vertex : groups[community]) flip(vertex, community);
    }
  }

  [[nodiscard]] Index communityCount() const { return members_.rowCount(); }
  [[nodiscard]] const BitMatrix& features() const { return features_; }
  [[nodiscard]] const BitMatrix& members() const { return members_; }
  [[nodiscard]] bool has(Vertex vertex, Community community) const {
    return features_.test(vertex, community);
  }
  [[nodiscard]] Index featureCount(Vertex vertex) const { return featureCounts_[vertex]; }
  /// How many vertices are in both.
  [[nodiscard]] Index shared(Community first, Community second) const {
    return shared_[first * communityCount() + second];
  }
  [[nodiscard]] Index size(Community community) const { return shared(community, community); }

  /// Joins or leaves.
  void flip(Vertex vertex, Community community) {
    const int step = has(vertex, community) ? -1 : 1;
    forEachBit(features_[vertex], [&](Community other) {
      if (other == community) return;
      shared_[community * communityCount() + other] += step;
      shared_[other * communityCount() + community] += step;
    });
    shared_[community * communityCount() + community] += step;
    featureCounts_[vertex] += step;
    features_.flip(vertex, community);
    members_.flip(community, vertex);
  }

 private:
  BitMatrix features_;
  BitMatrix members_;
  std::vector<Index> featureCounts_;
  std::vector<Index> shared_;
};

}  // namespace motif::overlap
