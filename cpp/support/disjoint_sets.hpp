#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "support/types.hpp"

namespace motif {

/// Union-find. A set is named by its least member.
class DisjointSets {
 public:
  explicit DisjointSets(Index count) : parent_(count) { std::iota(parent_.begin(), parent_.end(), 0); }

  Index find(Index member) {
    while (parent_[member] != member) member = parent_[member] = parent_[parent_[member]];
    return member;
  }

  void unite(Index first, Index second) {
    // Most pairs that are in one set already end here.
    if (parent_[first] == parent_[second]) return;
    const Index a = find(first);
    const Index b = find(second);
    parent_[std::max(a, b)] = std::min(a, b);
  }

  /// Each member's set, numbered from 0 in order of first appearance.
  std::vector<Index> labels() {
    std::vector<Index> result(parent_.size());
    Index count = 0;
    for (Index member = 0; member < result.size(); ++member) {
      const Index root = find(member);
      result[member] = root == member ? count++ : result[root];
    }
    return result;
  }

 private:
  std::vector<Index> parent_;
};

}  // namespace motif
