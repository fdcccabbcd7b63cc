#include "partition/prove.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "model/cost.hpp"
#include "partition/reduce.hpp"
#include "partition/searcher.hpp"
#include "relaxation/branch_and_cut.hpp"
#include "relaxation/prepare.hpp"

namespace motif {
namespace {

/// Carries partitions and bounds between the certificate and the reduced, rescaled kernel.
class KernelIncumbent final : public Incumbent {
 public:
  KernelIncumbent(const Instance& instance, Certificate& certificate, RunContext& context,
                  const std::function<void(bool)>& onStep)
      : instance_(instance), certificate_(certificate), context_(context), onStep_(onStep) {
    Instance listed = withListedTuples(instance);
    unit_ = costUnit(listed);
    kernel_ = reduce(std::move(listed), certificate.labels, context);
    offset_ = std::exchange(kernel_.instance.offset, 0);
    // A power of two rounds nothing.
    scale_ = std::ldexp(1.0, 10 - std::ilogb(certificate.cost));
    rescale(kernel_.instance, scale_);
  }

  [[nodiscard]] const Instance& kernel() const { return kernel_.instance; }
  [[nodiscard]] const Labels& labels() const override { return kernel_.incumbent; }

  /// Whether the cost has fallen so far that the tolerances, which are absolute, no longer suit it.
  [[nodiscard]] bool isOutOfScale() const { return certificate_.cost < initialCost_ / 4; }

  [[nodiscard]] double cutoff() const override {
    if (isOutOfScale()) return -HUGE_VAL;
    const double cost = certificate_.cost;
    // A little inside the tolerance, to leave room for rounding.
    const double slack = std::max(0.9 * optimalityTolerance * cost, unit_ ? *unit_ - 1e-8 * cost : 0);
    return (cost - slack - offset_) * scale_;
  }

  void offer(Labels labels) override {
    Labels lifted = lift(labels, kernel_.vertexOf);
    const double cost = costOf(instance_, lifted);
    if (cost >= certificate_.cost * (1 - 1e-12)) return;
    kernel_.incumbent = std::move(labels);
    certificate_.labels = std::move(lifted);
    certificate_.cost = cost;
    certificate_.bound = std::min(certificate_.bound, cost);
  }

  void searchFrom(Labels labels) override {
    if (!searcher_) searcher_.emplace(kernel_.instance, context_);
    offer(searcher_->finish(searcher_->evolve(kernel_.incumbent, std::move(labels))));
  }

  void onBound(double bound, bool branching) override {
    if (isOutOfScale()) return;
    bound = std::min(bound / scale_ + offset_, certificate_.cost);
    if (unit_) bound = std::max(bound, *unit_ * std::ceil(bound / *unit_ * (1 - 1e-9)));
    certificate_.bound = std::min(std::max(certificate_.bound, bound), certificate_.cost);
    onStep_(branching);
  }

 private:
  const Instance& instance_;
  Certificate& certificate_;
  RunContext& context_;
  const std::function<void(bool)>& onStep_;
  Kernel kernel_;
  std::optional<Searcher> searcher_;
  std::optional<double> unit_;
  double initialCost_ = certificate_.cost;
  double offset_ = 0;
  double scale_ = 1;
};

}  // namespace

void prove(const Instance& instance, Certificate& certificate, double workLimit, RunContext& context,
           const std::function<void(bool)>& onStep) {
  while (!certificate.isProof() && !context.outOfTime()) {
    if (certificate.cost < leastScalableCost(instance)) {
      context.warn("The cost is too near 0 to be bounded in double precision. Scale the weights up.");
      return;
    }
    KernelIncumbent incumbent(instance, certificate, context, onStep);
    incumbent.onBound(branchAndCut(incumbent.kernel(), incumbent, workLimit, context), false);
    if (!incumbent.isOutOfScale()) return;
  }
}

}  // namespace motif
