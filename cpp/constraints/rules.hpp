#pragma once

#include <optional>
#include <span>
#include <vector>

#include "model/labels.hpp"

namespace motif {

/// As the user gives them.
struct Constraints {
  /// Each list holds distinct vertices.
  Groups together = {};
  Groups apart = {};
  Index minSize = 1;
  Index maxSize = noIndex;
  std::optional<Index> count = std::nullopt;
};

/// What constraints come to on so many vertices. A *party* is a greatest set of vertices that must be
/// together, and two parties are *rivals* if they must be apart.
class Rules {
 public:
  Rules(Constraints given, Index vertexCount);

  [[nodiscard]] const Constraints& given() const { return given_; }
  [[nodiscard]] Index vertexCount() const { return static_cast<Index>(partyOf_.size()); }
  [[nodiscard]] const Labels& partyOf() const { return partyOf_; }
  [[nodiscard]] Index partyCount() const { return members_.keyCount(); }
  [[nodiscard]] std::span<const Vertex> members(Index party) const { return members_[party]; }
  [[nodiscard]] Index sizeOf(Index party) const { return static_cast<Index>(members_[party].size()); }
  /// A rival may be listed more than once, and a party be its own.
  [[nodiscard]] std::span<const Index> rivals(Index party) const { return rivals_[party]; }

  /// Of a community. With a count, these may be tighter than the given ones.
  [[nodiscard]] Index minSize() const { return minSize_; }
  [[nodiscard]] Index maxSize() const { return maxSize_; }
  /// How many communities there can be. If the sizes and the count clash, `fewest` is the greater.
  [[nodiscard]] Index fewest() const { return fewest_; }
  [[nodiscard]] Index most() const { return most_; }
  /// Whether there is more to them than pairs that are together or apart.
  [[nodiscard]] bool limitSizes() const { return minSize_ > 1 || maxSize_ < vertexCount() || given_.count; }

  [[nodiscard]] bool admit(const Labels& labels) const;

 private:
  Constraints given_;
  Labels partyOf_;
  Buckets<Vertex> members_;
  Buckets<Index> rivals_;
  Index minSize_;
  Index maxSize_;
  Index fewest_;
  Index most_;
};

}  // namespace motif
