#include "constraints/seating.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "support/sort.hpp"

namespace motif {

bool Seating::fits(Index party, Index cluster) const {
  const bool opens = cluster == clusterCount();
  const Index before = opens ? 0 : sizes_[cluster];
  const Index after = before + rules_.sizeOf(party);
  const Index count = clusterCount() + (opens ? 1 : 0);
  const std::uint64_t toOpen = rules_.fewest() - std::min(count, rules_.fewest());
  if (after > rules_.maxSize() || count > rules_.most() || toOpen + seatedCount_ >= rules_.partyCount() ||
      claimed_ + claimOf(after) - claimOf(before) + toOpen * rules_.minSize() > rules_.vertexCount())
    return false;
  const auto rivals = rules_.rivals(party);
  return std::none_of(rivals.begin(), rivals.end(),
                      [&](Index rival) { return rival == party || clusterOf_[rival] == cluster; });
}

void Seating::seat(Index party, Index cluster) {
  if (cluster == clusterCount()) sizes_.push_back(0);
  claimed_ -= claimOf(sizes_[cluster]);
  claimed_ += claimOf(sizes_[cluster] += rules_.sizeOf(party));
  clusterOf_[party] = cluster;
  ++seatedCount_;
}

void Seating::unseat(Index party) {
  Index& size = sizes_[std::exchange(clusterOf_[party], noIndex)];
  claimed_ -= claimOf(size);
  claimed_ += claimOf(size -= rules_.sizeOf(party));
  --seatedCount_;
  if (size == 0) sizes_.pop_back();
}

/// Goes round the clusters, so that they fill evenly. A new one comes last.
Index Seating::nextWithRoom(Index party) {
  // A free party must find the room that there is.
  const Index first = rules_.sizeOf(party) >= tooLarge_ && !isFree(rules_, party) ? fullCount_ : 0;
  for (Index tried = first; tried < clusterCount(); ++tried) {
    lastWithRoom_ = lastWithRoom_ + 1 < clusterCount() ? std::max(first, lastWithRoom_ + 1) : first;
    if (fits(party, lastWithRoom_)) return lastWithRoom_;
  }
  if (rules_.rivals(party).empty()) {
    tooLarge_ = rules_.sizeOf(party);
    fullCount_ = clusterCount();
  }
  return clusterCount();
}

std::optional<Labels> Seating::completeAfter(const Labels& guide) {
  const auto guideOf = [&](Index party) { return guide[rules_.members(party).front()]; };
  std::vector<Index> unseated = clusterSizes(guide);
  std::vector<Index> order = singletons(rules_.partyCount());
  const auto rank = [&](Index party) {
    const bool isLast = isFree(rules_, party);
    return std::tuple(!isLast, rules_.sizeOf(party), unseated[guideOf(party)], guideOf(party), party);
  };
  sortBy(order, [&](Index a, Index b) { return rank(a) > rank(b); });

  Labels clusterFor(rules_.vertexCount(), noIndex);
  for (const Index party : order) {
    Index& cluster = clusterFor[guideOf(party)];
    Index& fellows = unseated[guideOf(party)];
    if (clusterOf_[party] != noIndex) {
      cluster = clusterOf_[party];
    } else {
      if (cluster == noIndex || !fits(party, cluster)) {
        const bool wantsOwn = fellows >= rules_.minSize() || clusterCount() < rules_.fewest();
        cluster = wantsOwn && fits(party, clusterCount()) ? clusterCount() : nextWithRoom(party);
      }
      if (!fits(party, cluster)) return std::nullopt;
      seat(party, cluster);
    }
    fellows -= std::min(fellows, rules_.sizeOf(party));
  }
  return lift(clusterOf_, rules_.partyOf());
}

}  // namespace motif
