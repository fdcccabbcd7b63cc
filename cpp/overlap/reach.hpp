#pragma once

#include <span>
#include <vector>

#include "overlap/assignment.hpp"
#include "support/run_context.hpp"

namespace motif::overlap {

/// Numbers of pairs and triples, listed or not, that lie inside some community.
struct Reach {
  double pairs = 0;
  double triples = 0;
};

/// Counts what a vertex newly brings inside a community by joining it, without visiting the pairs.
/// The vertex is in the communities `own`, and not in `joined`.
class ReachCounter {
 public:
  ReachCounter(const Assignment& assignment, RunContext& context)
      : assignment_(assignment), context_(context) {}

  /// Takes off what each own community already covers, as if they were disjoint within `joined`. So it is
  /// never too high, and is exact for fewer than two own communities.
  [[nodiscard]] Reach atLeast(std::span<const Community> own, Community joined) const {
    const double size = assignment_.size(joined);
    Reach reach{size, pairsAmong(size)};
    for (const Community community : own) {
      const double shared = assignment_.shared(joined, community);
      reach.pairs -= shared;
      reach.triples -= pairsAmong(shared);
    }
    return reach;
  }

  /// What `atLeast` took off more than once.
  Reach shortfall(std::span<const Community> own, Community joined, bool withTriples);

 private:
  static double pairsAmong(double count) { return count * (count - 1) / 2; }

  void findRepeated(Community joined);
  double repeatedPairs();

  const Assignment& assignment_;
  RunContext& context_;
  /// The own communities that meet `joined`, and the members of `joined` that are in several of them.
  std::vector<Community> meeting_;
  std::vector<Vertex> repeated_;
  /// For each of `meeting_`, which of `repeated_` it holds; then a row to work in.
  BitMatrix holds_;
};

/// Over the whole assignment.
Reach totalReach(const Assignment& assignment, bool withTriples, RunContext& context);

}  // namespace motif::overlap
