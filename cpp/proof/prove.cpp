#include "proof/prove.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "model/cost.hpp"
#include "proof/merging.hpp"
#include "relaxation/branch_and_cut.hpp"
#include "relaxation/prepare.hpp"
#include "search/searcher.hpp"

namespace motif {
namespace {

/// Carries partitions and bounds between the bracket and the reduced, rescaled merged.
class MergedIncumbent final : public Incumbent {
 public:
  MergedIncumbent(const Instance& instance, Bracket& bracket, RunContext& context,
                  const std::function<void(bool)>& onStep)
      : instance_(instance), bracket_(bracket), context_(context), onStep_(onStep) {
    Instance listed = withListedTuples(instance);
    unit_ = costUnit(listed);
    merged_ = mergeAlike(std::move(listed), bracket.labels, context);
    offset_ = std::exchange(merged_.instance.offset, 0);
    // A power of two rounds nothing.
    scale_ = std::ldexp(1.0, 10 - std::ilogb(bracket.cost));
    rescale(merged_.instance, scale_);
  }

  [[nodiscard]] const Instance& merged() const { return merged_.instance; }
  [[nodiscard]] const Labels& labels() const override { return merged_.incumbent; }

  /// Whether the cost has fallen so far that the tolerances, which are absolute, no longer suit it.
  [[nodiscard]] bool isOutOfScale() const { return bracket_.cost < initialCost_ / 4; }

  [[nodiscard]] double cutoff() const override {
    if (isOutOfScale()) return -HUGE_VAL;
    const double cost = bracket_.cost;
    // A little inside the tolerance, to leave room for rounding.
    const double slack = std::max(0.9 * optimalityTolerance * cost, unit_ ? *unit_ - 1e-8 * cost : 0);
    return (cost - slack - offset_) * scale_;
  }

  void offer(Labels labels) override {
    Labels lifted = lift(labels, merged_.vertexOf);
    const double cost = costOf(instance_, lifted);
    if (cost >= bracket_.cost * (1 - 1e-12)) return;
    merged_.incumbent = std::move(labels);
    bracket_.labels = std::move(lifted);
    bracket_.cost = cost;
    bracket_.bound = std::min(bracket_.bound, cost);
  }

  void searchFrom(Labels labels) override {
    if (!searcher_) searcher_.emplace(merged_.instance, context_);
    offer(searcher_->finish(searcher_->evolve(merged_.incumbent, std::move(labels))));
  }

  void onBound(double bound, bool branching) override {
    if (isOutOfScale()) return;
    bound = std::min(bound / scale_ + offset_, bracket_.cost);
    if (unit_) bound = std::max(bound, *unit_ * std::ceil(bound / *unit_ * (1 - 1e-9)));
    bracket_.bound = std::min(std::max(bracket_.bound, bound), bracket_.cost);
    onStep_(branching);
  }

 private:
  const Instance& instance_;
  Bracket& bracket_;
  RunContext& context_;
  const std::function<void(bool)>& onStep_;
  Merged merged_;
  std::optional<Searcher> searcher_;
  std::optional<double> unit_;
  double initialCost_ = bracket_.cost;
  double offset_ = 0;
  double scale_ = 1;
};

}  // namespace

void prove(const Instance& instance, Bracket& bracket, double workLimit, RunContext& context,
           const std::function<void(bool)>& onStep) {
  while (!bracket.isProof() && !context.outOfTime()) {
    if (bracket.cost < leastScalableCost(instance)) {
      context.warn("The cost is too near 0 to be bounded in double precision. Scale the weights up.");
      return;
    }
    MergedIncumbent incumbent(instance, bracket, context, onStep);
    incumbent.onBound(branchAndCut(incumbent.merged(), incumbent, workLimit, context), false);
    if (!incumbent.isOutOfScale()) return;
  }
}

}  // namespace motif
