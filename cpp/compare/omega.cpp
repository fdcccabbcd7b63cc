#include <algorithm>
#include <array>
#include <numeric>

#include "compare/covers.hpp"
#include "support/error.hpp"
#include "support/math.hpp"
#include "support/sort.hpp"

namespace motif::compare {
namespace {

constexpr double maxWork = 4e9;

using Sides = std::array<const Grouping*, 2>;

/// Vertices that are in the same communities on both sides, so that their pairs are counted together.
struct Kind {
  Vertex example;
  double count;
};

std::vector<Kind> kindsOf(const Sides& sides) {
  const auto precedes = [&](Vertex u, Vertex v) {
    for (const Grouping* side : sides) {
      const auto a = side->communitiesOf[u];
      const auto b = side->communitiesOf[v];
      const auto [inA, inB] = std::mismatch(a.begin(), a.end(), b.begin(), b.end());
      if (inA != a.end() || inB != b.end()) return inB != b.end() && (inA == a.end() || *inA < *inB);
    }
    return false;
  };
  std::vector<Vertex> order(sides[0]->vertexCount());
  std::iota(order.begin(), order.end(), 0);
  // Any member of a kind serves as its example, so ties may fall either way.
  sortBy(order, precedes);
  std::vector<Kind> kinds;
  for (const Vertex vertex : order) {
    if (kinds.empty() || precedes(kinds.back().example, vertex)) kinds.push_back({vertex, 0});
    ++kinds.back().count;
  }
  return kinds;
}

Buckets<Index> kindsByCommunity(const Grouping& side, const std::vector<Kind>& kinds) {
  Buckets<Index> result(side.count(), [&](auto put) {
    for (Index kind = 0; kind < kinds.size(); ++kind) {
      for (const Index community : side.communitiesOf[kinds[kind].example]) put(community, kind);
    }
  });
  double work = 0;
  for (Index community = 0; community < side.count(); ++community)
    work += binomial(result[community].size(), 2);
  if (work <= maxWork) return result;
  throw Error(ErrorCode::tooLarge,
              "The covers are too large and too unlike for the omega index. Compare them on fewer `nodes`.");
}

/// Of the pairs of vertices, by how many communities they share.
struct Tally {
  std::array<std::vector<double>, 2> bySide;
  double agreeing = 0;
  double total = 0;

  void add(std::array<Index, 2> shared, double pairs) {
    for (Index side = 0; side < 2; ++side) bySide[side][shared[side]] += pairs;
    if (shared[0] == shared[1]) agreeing += pairs;
    total += pairs;
  }
};

}  // namespace

double omegaIndex(const Grouping& first, const Grouping& second) {
  const Sides sides{&first, &second};
  const std::vector<Kind> kinds = kindsOf(sides);
  const std::array kindsIn{kindsByCommunity(first, kinds), kindsByCommunity(second, kinds)};

  Tally tally;
  tally.bySide.fill(std::vector<double>(std::max(first.count(), second.count()) + 1));
  IndexSet met(static_cast<Index>(kinds.size()));
  std::vector<std::array<Index, 2>> shared(kinds.size());
  for (Index kind = 0; kind < kinds.size(); ++kind) {
    for (Index side = 0; side < 2; ++side) {
      for (const Index community : sides[side]->communitiesOf[kinds[kind].example]) {
        for (const Index other : kindsIn[side][community]) {
          if (other > kind) break;
          met.add(other);
          ++shared[other][side];
        }
      }
    }
    for (const Index other : met.items()) {
      const double count = kinds[kind].count;
      tally.add(std::exchange(shared[other], {}),
                other == kind ? binomial(count, 2) : count * kinds[other].count);
    }
    met.clear();
  }
  const double pairs = binomial(first.vertexCount(), 2);
  tally.add({0, 0}, pairs - tally.total);
  if (tally.agreeing == pairs) return 1;

  const auto& [ofFirst, ofSecond] = tally.bySide;
  const double byChance = std::inner_product(ofFirst.begin(), ofFirst.end(), ofSecond.begin(), 0.0) / pairs;
  return (tally.agreeing - byChance) / (pairs - byChance);
}

}  // namespace motif::compare
