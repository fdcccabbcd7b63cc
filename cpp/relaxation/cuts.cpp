#include "relaxation/cuts.hpp"

#include <algorithm>
#include <array>

#include "support/simd.hpp"

namespace motif {
namespace {

constexpr float leastViolation = 0.005F;
constexpr float leastGain = 0.005F;
constexpr Index startsPerVertex = 4;
/// Each start draws its own cap on |S| + |T| from this range: large cuts are slow to take effect.
constexpr Index lowestCap = 5;
constexpr Index highestCap = 14;

class CutSeparator {
 public:
  CutSeparator(Variables& variables, const Point& point)
      : variables_(variables),
        count_(variables.vertexCount()),
        width_((count_ + laneCount - 1) / laneCount),
        closeness_(count_ * width_, splat(0)),
        pairs_(count_ * count_, noIndex),
        pull_(width_),
        barred_(width_) {
    for (Vertex vertex = 0; vertex < count_; ++vertex) {
      for (const auto& [other, variable] : variables.partners(vertex)) {
        const float closeness = 1 - point[variable];
        closeness_[vertex * width_ + other / laneCount][other % laneCount] = closeness;
        pairs_[vertex * count_ + other] = variable;
        if (closeness > 0.05F && closeness < 0.95F) fractional_.append(other);
      }
      fractional_.closeBucket();
    }
  }

  std::vector<LongRow> run(Random& random, RunContext& context) {
    std::vector<LongRow> cuts;
    context.addWork(count_ * count_ + 5.0 * variables_.count());
    for (Vertex centre = 0; centre < count_; ++centre) {
      const auto starts = fractional_[centre];
      const auto startCount = static_cast<Index>(starts.size());
      for (Index start = 0; start < std::min(startsPerVertex, startCount); ++start) {
        cap_ = lowestCap + random.below(highestCap - lowestCap + 1);
        grow(centre, starts[random.below(startCount)]);
        const Index size = memberCount();
        if (size > 3 && violation_ > leastViolation) cuts.push_back(row());
        if (context.outOfTimeAfter((size + 2) * (4.0 * width_ + 5 * size))) return cuts;
      }
    }
    return cuts;
  }

 private:
  /// Side 0 is S and side 1 is T.
  static float signOf(Index side) { return side == 0 ? 1 : -1; }
  [[nodiscard]] Index memberCount() const { return static_cast<Index>(sides_[0].size() + sides_[1].size()); }
  [[nodiscard]] float pullOn(Vertex vertex) const { return pull_[vertex / laneCount][vertex % laneCount]; }

  /// What the violation gains if a vertex of this pull joins the side.
  [[nodiscard]] float joiningGain(float pull, Index side) const {
    return -signOf(side) * pull - (sides_[side].size() < sides_[1 - side].size() ? 1.0F : 0.0F);
  }
  [[nodiscard]] float leavingGain(Vertex vertex, Index side) const {
    return signOf(side) * pullOn(vertex) + (sides_[side].size() <= sides_[1 - side].size() ? 1.0F : 0.0F);
  }

  void shiftPull(Vertex vertex, float sign, float bar) {
    for (Index part = 0; part < width_; ++part) pull_[part] += sign * closeness_[vertex * width_ + part];
    barred_[vertex / laneCount][vertex % laneCount] = bar;
  }

  void join(Vertex vertex, Index side) {
    violation_ += joiningGain(pullOn(vertex), side);
    sides_[side].push_back(vertex);
    shiftPull(vertex, signOf(side), barrier);
  }

  /// The outsider that gains most by joining the side.
  [[nodiscard]] std::pair<Vertex, float> bestOutsider(Index side) const {
    Floats best = splat(-barrier);
    Integers where{};
    for (Index part = 0; part < width_; ++part) {
      const Floats gains = -signOf(side) * pull_[part] - barred_[part];
      where = best < gains ? Integers{} + static_cast<int>(part) : where;
      best = greater(best, gains);
    }
    int lane = 0;
    for (int other = 1; other < laneCount; ++other) lane = best[other] > best[lane] ? other : lane;
    return {where[lane] * laneCount + lane, joiningGain(-signOf(side) * best[lane], side)};
  }

  bool addBest(Index side) {
    if (memberCount() >= cap_) return false;
    const auto [vertex, gain] = bestOutsider(side);
    if (gain <= leastGain) return false;
    join(vertex, side);
    return true;
  }

  bool dropOne(Index side) {
    std::vector<Vertex>& members = sides_[side];
    const auto useless = std::find_if(members.begin(), members.end(), [&](Vertex vertex) {
      return leavingGain(vertex, side) > -leastGain / 2;
    });
    if (members.size() == 1 || useless == members.end()) return false;
    violation_ += leavingGain(*useless, side);
    shiftPull(*useless, -signOf(side), 0);
    members.erase(useless);
    return true;
  }

  void grow(Vertex centre, Vertex first) {
    std::fill(pull_.begin(), pull_.end(), splat(0));
    std::fill(barred_.begin(), barred_.end(), splat(0));
    for (auto& side : sides_) side.clear();
    violation_ = 0;
    join(centre, 0);
    join(first, 1);
    while (addBest(1) || addBest(0) || dropOne(1) || dropOne(0)) {
    }
  }

  Index pairOf(Vertex first, Vertex second) {
    Index& variable = pairs_[std::min(first, second) * count_ + std::max(first, second)];
    if (variable == noIndex) variable = variables_.addPair(first, second);
    return variable;
  }

  /// In terms of x = 1 − closeness.
  LongRow row() {
    LongRow cut;
    cut.variables.reserve(memberCount() * (memberCount() - 1) / 2);
    for (const auto& side : sides_) {
      for (auto first = side.begin(); first != side.end(); ++first) {
        for (auto second = side.begin(); second != first; ++second)
          cut.variables.push_back(pairOf(*first, *second));
      }
    }
    cut.addedCount = static_cast<Index>(cut.variables.size());
    for (const Vertex first : sides_[0]) {
      for (const Vertex second : sides_[1]) cut.variables.push_back(pairOf(first, second));
    }
    cut.limit = static_cast<float>(std::min(sides_[0].size(), sides_[1].size()) + cut.addedCount) -
                static_cast<float>(cut.subtracted().size());
    return cut;
  }

  static constexpr float barrier = 1e6F;

  Variables& variables_;
  Index count_;
  Index width_;
  std::vector<Floats> closeness_;
  std::vector<Index> pairs_;
  Buckets<Vertex> fractional_;

  std::array<std::vector<Vertex>, 2> sides_;
  /// Each vertex's closeness to S, less its closeness to T.
  std::vector<Floats> pull_;
  /// `barrier` for the members of S and T.
  std::vector<Floats> barred_;
  float violation_ = 0;
  Index cap_ = 0;
};

}  // namespace

std::vector<LongRow> violatedCuts(Variables& variables, const Point& point, Random& random,
                                  RunContext& context) {
  return CutSeparator(variables, point).run(random, context);
}

}  // namespace motif
