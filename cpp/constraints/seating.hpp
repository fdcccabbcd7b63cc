#pragma once

#include <cstdint>
#include <vector>

#include "constraints/rules.hpp"

namespace motif {

/// A partition in the making, one party at a time.
///
/// A party is *free* if it is one vertex without rivals. Once all others have a seat, the free ones can
/// always complete the partition to one that the rules admit.
class Seating {
 public:
  /// The rules must outlive this.
  explicit Seating(const Rules& rules) : rules_(rules), clusterOf_(rules.partyCount(), noIndex) {}

  static bool isFree(const Rules& rules, Index party) {
    return rules.sizeOf(party) == 1 && rules.rivals(party).empty();
  }

  [[nodiscard]] Index clusterCount() const { return static_cast<Index>(sizes_.size()); }
  [[nodiscard]] Index sizeOf(Index cluster) const { return sizes_[cluster]; }
  /// `noIndex` until it has a seat.
  [[nodiscard]] Index clusterOf(Index party) const { return clusterOf_[party]; }

  /// False only if no admissible partition goes on this way. The cluster `clusterCount()` is a new one.
  [[nodiscard]] bool fits(Index party, Index cluster) const;
  void seat(Index party, Index cluster);
  /// In the reverse order of `seat`.
  void unseat(Index party);

  /// Seats the other parties with their fellows in `guide` where they fit, and returns each vertex's cluster.
  /// Returns nothing if a party that is not free finds no seat.
  std::optional<Labels> completeAfter(const Labels& guide);

 private:
  /// The vertices that a cluster of this size takes up in the end, at least.
  [[nodiscard]] Index claimOf(Index size) const { return size == 0 ? 0 : std::max(size, rules_.minSize()); }
  Index nextWithRoom(Index party);

  const Rules& rules_;
  Labels clusterOf_;
  std::vector<Index> sizes_;
  Index seatedCount_ = 0;
  std::uint64_t claimed_ = 0;
  Index lastWithRoom_ = 0;
  /// A party of this size found no room in so many clusters, and the next would search them in vain.
  Index tooLarge_ = noIndex;
  Index fullCount_ = 0;
};

}  // namespace motif
