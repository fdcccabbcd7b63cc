#pragma once

#include <span>
#include <utility>
#include <vector>

#include "support/buckets.hpp"
#include "support/index_set.hpp"
#include "support/types.hpp"

namespace motif::compare {

/// A partition or a cover, seen from both sides. No community is empty or holds a vertex twice.
struct Grouping {
  Grouping(Index vertexCount, Groups groups)
      : communities(std::move(groups)), communitiesOf(vertexCount, [&](auto put) {
          for (Index community = 0; community < communities.size(); ++community) {
            for (const Vertex vertex : communities[community]) put(vertex, community);
          }
        }) {}

  [[nodiscard]] Index vertexCount() const { return communitiesOf.keyCount(); }
  [[nodiscard]] Index count() const { return static_cast<Index>(communities.size()); }
  [[nodiscard]] Index size(Index community) const {
    return static_cast<Index>(communities[community].size());
  }

  Groups communities;
  Buckets<Index> communitiesOf;
};

/// How many communities have one size.
struct SizeClass {
  Index size;
  Index count;
};

/// In ascending order of size. There are few, which spares the measures a loop over all pairs of communities.
inline std::vector<SizeClass> sizeClassesOf(const Grouping& grouping) {
  std::vector<Index> counts(grouping.vertexCount() + 1);
  for (const auto& community : grouping.communities) ++counts[community.size()];
  std::vector<SizeClass> classes;
  for (Index size = 1; size < counts.size(); ++size) {
    if (counts[size] > 0) classes.push_back({size, counts[size]});
  }
  return classes;
}

/// A community of the other side, and how many vertices it has in common with the one at hand.
struct Meeting {
  Index community;
  Index shared;
};

/// Calls `visit(community, meetings)` for each community of `first`, with those of `second` that it meets.
template <typename Visit>
void forEachCommunity(const Grouping& first, const Grouping& second, Visit visit) {
  IndexSet met(second.count());
  std::vector<Meeting> meetings;
  for (Index community = 0; community < first.count(); ++community) {
    for (const Vertex vertex : first.communities[community]) {
      for (const Index other : second.communitiesOf[vertex]) {
        if (!met.has(other)) meetings.push_back({other, 0});
        met.add(other);
        ++meetings[met.positionOf(other)].shared;
      }
    }
    visit(community, std::span<const Meeting>(meetings));
    met.clear();
    meetings.clear();
  }
}

}  // namespace motif::compare
