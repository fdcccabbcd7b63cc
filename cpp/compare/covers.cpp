#include "compare/covers.hpp"

#include <algorithm>

#include "support/math.hpp"

namespace motif::compare {
namespace {

/// Entropies of yes-or-no questions about a vertex drawn at random.
class Entropies {
 public:
  explicit Entropies(Index total) : total_(total), terms_(total + 1) {
    for (Index count = 1; count <= total; ++count) {
      const double share = static_cast<double>(count) / total;
      terms_[count] = -share * portableLog(share);
    }
  }

  [[nodiscard]] double of(Index size) const { return terms_[size] + terms_[total_ - size]; }

  /// H(X | Y). A Y that is more like X's complement than like X tells nothing.
  [[nodiscard]] double given(Index sizeX, Index sizeY, Index shared) const {
    const double agreeing = terms_[shared] + terms_[total_ + shared - sizeX - sizeY];
    const double differing = terms_[sizeX - shared] + terms_[sizeY - shared];
    return agreeing >= differing ? agreeing + differing - of(sizeY) : of(sizeX);
  }

 private:
  Index total_;
  std::vector<double> terms_;
};

struct Explanation {
  double entropy = 0;
  /// The part of it that each community's best match on the other side takes away.
  double explained = 0;
};

Explanation explain(const Grouping& first, const Grouping& second, const Entropies& entropies) {
  const auto classes = sizeClassesOf(second);
  std::vector<Index> metOfSize(first.vertexCount() + 1);
  Explanation total;
  forEachCommunity(first, second, [&](Index community, std::span<const Meeting> meetings) {
    const Index size = first.size(community);
    double left = entropies.of(size);
    for (const auto [other, shared] : meetings) {
      left = std::min(left, entropies.given(size, second.size(other), shared));
      ++metOfSize[second.size(other)];
    }
    // A large community can be the best match even of one that it does not meet.
    for (const auto [otherSize, count] : classes) {
      if (std::exchange(metOfSize[otherSize], 0) < count)
        left = std::min(left, entropies.given(size, otherSize, 0));
    }
    total.entropy += entropies.of(size);
    total.explained += entropies.of(size) - left;
  });
  return total;
}

double meanBestF1(const Grouping& first, const Grouping& second) {
  double sum = 0;
  forEachCommunity(first, second, [&](Index community, std::span<const Meeting> meetings) {
    double best = 0;
    for (const auto [other, shared] : meetings) {
      best = std::max(best, 2.0 * shared / (first.size(community) + second.size(other)));
    }
    sum += best;
  });
  return sum / first.count();
}

}  // namespace

double overlappingNmi(const Grouping& first, const Grouping& second) {
  if (first.count() == 0 || second.count() == 0) return first.count() == second.count() ? 1 : 0;
  const Entropies entropies(first.vertexCount());
  const Explanation ofFirst = explain(first, second, entropies);
  const Explanation ofSecond = explain(second, first, entropies);
  const double most = std::max(ofFirst.entropy, ofSecond.entropy);
  if (most == 0) return 1;
  // The two sides add up their entropies in different orders, and equal covers should still score exactly 1.
  const double value = (ofFirst.explained + ofSecond.explained) / 2 / most;
  return value > 1 - 1e-12 ? 1 : value;
}

double averageF1(const Grouping& first, const Grouping& second) {
  if (first.count() == 0 || second.count() == 0) return first.count() == second.count() ? 1 : 0;
  return (meanBestF1(first, second) + meanBestF1(second, first)) / 2;
}

}  // namespace motif::compare
