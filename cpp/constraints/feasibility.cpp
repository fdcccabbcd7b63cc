#include "constraints/feasibility.hpp"

#include <algorithm>
#include <queue>
#include <utility>

#include "constraints/seating.hpp"

namespace motif {
namespace {

constexpr double firstWork = 2e5;

/// The parties that are not free, hardest first: large, with rivals earlier in the order, or often stuck.
std::vector<Index> hardestFirst(const Rules& rules, const std::vector<double>& deadEnds) {
  std::vector<double> pressure(rules.partyCount());
  std::priority_queue<std::pair<double, Index>> queue;
  const auto press = [&](Index party, double more) {
    queue.emplace((pressure[party] += more) * (1 + deadEnds[party]), party);
  };
  for (Index party = 0; party < rules.partyCount(); ++party) {
    const auto rivals = static_cast<double>(rules.rivals(party).size());
    if (!Seating::isFree(rules, party))
      press(party, 2.0 * rules.sizeOf(party) / rules.maxSize() + rivals / 64);
  }
  std::vector<Index> order;
  std::vector<bool> isTaken(rules.partyCount());
  while (!queue.empty()) {
    const Index party = queue.top().second;
    queue.pop();
    if (isTaken[party]) continue;
    isTaken[party] = true;
    order.push_back(party);
    for (const Index rival : rules.rivals(party)) {
      if (!isTaken[rival]) press(rival, 1);
    }
  }
  return order;
}

/// Tries every way to seat the parties that are not free, but for those that mirror one it has tried.
class Backtracking {
 public:
  Backtracking(const Rules& rules, std::vector<double>& deadEnds)
      : rules_(rules),
        deadEnds_(deadEnds),
        order_(hardestFirst(rules, deadEnds)),
        seating_(rules),
        withRivals_(order_.size()) {
    for (const Index party : order_) rivalsLeft_ += hasRivals(party);
  }

  Feasibility run(double work, RunContext& context) {
    for (Index from = 0; depth_ < order_.size();) {
      if (steps_ > work || (work > firstWork && context.outOfTimeAfter(50))) return {};
      if (const Index cluster = nextSeat(from); cluster != noIndex) {
        advance(cluster);
        from = 0;
      } else if (depth_ == 0) {
        return {.isImpossible = true};
      } else {
        ++deadEnds_[order_[depth_]];
        from = retreat() + 1;
      }
    }
    return {seating_.completeAfter(singletons(rules_.vertexCount()))};
  }

 private:
  [[nodiscard]] Index hasRivals(Index party) const { return rules_.rivals(party).empty() ? 0 : 1; }

  /// Two parties that are alike take their clusters in order.
  [[nodiscard]] Index lowestSeat() const {
    if (depth_ == 0) return 0;
    const Index party = order_[depth_];
    const Index before = order_[depth_ - 1];
    const bool alike =
        rules_.sizeOf(party) == rules_.sizeOf(before) && hasRivals(party) + hasRivals(before) == 0;
    return alike ? seating_.clusterOf(before) : 0;
  }

  /// Whether the parties to come can tell two clusters apart.
  [[nodiscard]] bool differ(Index a, Index b) const {
    return seating_.sizeOf(a) != seating_.sizeOf(b) ||
           (rivalsLeft_ > 0 && withRivals_[a] + withRivals_[b] > 0);
  }

  Index nextSeat(Index from) {
    const Index party = order_[depth_];
    const Index lowest = lowestSeat();
    for (Index cluster = std::max(from, lowest); cluster <= seating_.clusterCount(); ++cluster) {
      steps_ += 10.0 + static_cast<double>(rules_.rivals(party).size());
      if (!seating_.fits(party, cluster)) continue;
      Index tried = lowest;
      while (tried < from && (cluster == seating_.clusterCount() || differ(tried, cluster))) ++tried;
      steps_ += tried - lowest;
      if (tried >= from) return cluster;
    }
    return noIndex;
  }

  void advance(Index cluster) {
    const Index party = order_[depth_++];
    seating_.seat(party, cluster);
    withRivals_[cluster] += hasRivals(party);
    rivalsLeft_ -= hasRivals(party);
  }

  /// Returns the cluster that it took the last party from.
  Index retreat() {
    const Index party = order_[--depth_];
    const Index cluster = seating_.clusterOf(party);
    seating_.unseat(party);
    withRivals_[cluster] -= hasRivals(party);
    rivalsLeft_ += hasRivals(party);
    return cluster;
  }

  const Rules& rules_;
  std::vector<double>& deadEnds_;
  std::vector<Index> order_;
  Seating seating_;
  /// How many parties with rivals each cluster holds, and how many have no seat yet.
  std::vector<Index> withRivals_;
  Index rivalsLeft_ = 0;
  Index depth_ = 0;
  double steps_ = 0;
};

}  // namespace

Feasibility decideFeasibility(const Rules& rules, double work, RunContext& context) {
  if (rules.fewest() > std::min(rules.most(), rules.partyCount())) return {.isImpossible = true};
  if (auto example = Seating(rules).completeAfter(singletons(rules.vertexCount())))
    return {std::move(example)};
  // Each attempt has twice the work, and begins where the last ones were stuck.
  std::vector<double> deadEnds(rules.partyCount(), 0);
  Feasibility answer;
  for (Index doubling = 1; !answer.example && !answer.isImpossible; doubling *= 2) {
    if (doubling > 1 && (2 * doubling * firstWork > work || context.outOfTime())) break;
    answer = Backtracking(rules, deadEnds).run(doubling * firstWork, context);
  }
  return answer;
}

Labels admissibleNear(const Rules& rules, const Labels& guide, const Labels& example) {
  if (rules.admit(guide)) return guide;
  if (auto labels = Seating(rules).completeAfter(guide)) return std::move(*labels);
  Seating seating(rules);
  Labels clusterFor(rules.vertexCount(), noIndex);
  for (Index party = 0; party < rules.partyCount(); ++party) {
    if (Seating::isFree(rules, party)) continue;
    Index& cluster = clusterFor[example[rules.members(party).front()]];
    if (cluster == noIndex) cluster = seating.clusterCount();
    seating.seat(party, cluster);
  }
  return seating.completeAfter(guide).value_or(example);
}

}  // namespace motif
