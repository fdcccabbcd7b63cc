#include "relaxation/branch_and_cut.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "relaxation/cuts.hpp"
#include "relaxation/fixings.hpp"
#include "relaxation/simplex.hpp"

namespace motif {
namespace {

constexpr double mostKernelVariables = 100;
constexpr double kernelWork = 2e7;
constexpr Index window = 5;
constexpr double rootPatience = 100;
constexpr double nodePatience = 20;
constexpr double searchShare = 0.1;

/// Each vertex in turn joins the cluster that the point puts it closest to, if that is closer than ½.
Labels roundPoint(const Ascent& ascent, Random& random) {
  const Index count = ascent.variables().vertexCount();
  Labels labels(count, noIndex);
  for (const Vertex centre : random.permutation(count)) {
    if (labels[centre] != noIndex) continue;
    labels[centre] = centre;
    const auto radius = static_cast<float>(0.3 + 0.4 * random.unit());
    for (const auto& [other, pair] : ascent.variables().partners(centre)) {
      if (labels[other] == noIndex && ascent.point()[pair] < radius) labels[other] = centre;
    }
  }
  return labels;
}

class Tree {
 public:
  Tree(const Instance& instance, Incumbent& incumbent, double workLimit, RunContext& context)
      : incumbent_(incumbent),
        context_(context),
        workLimit_(workLimit),
        start_(context.work()),
        random_(context.seed()),
        ascent_(instance, incumbent.labels(), 4 * incumbent.cutoff() + 4096),
        fixings_(ascent_) {}

  double run() {
    climb(false, rootPatience);
    do {
      if (isOpen() && fixings_.propagate()) {
        climb(true, open_.empty() ? rootPatience : nodePatience);
      } else if (isOpen()) {
        bound_ = HUGE_VAL;
      }
      if (isOpen() && !mustStop()) finishByKernel();
      if (isOpen() && mustStop()) break;
    } while (isOpen() ? branch() : backtrack());
    return globalBound();
  }

 private:
  /// The other side of a branching, still to be explored.
  struct Branch {
    Index pair;
    bool split;
    double bound;
    Index fixingCount;
    Ascent::State state;
  };

  [[nodiscard]] bool isOpen() const { return bound_ < incumbent_.cutoff(); }
  bool mustStop() { return context_.work() > workLimit_ || context_.outOfTime(); }

  [[nodiscard]] double globalBound() const {
    // Bounds rise with depth, so the first open branch has the least.
    return std::min({bound_, closedBound_, open_.empty() ? HUGE_VAL : open_.front().bound});
  }

  /// Runs rounds while, at their recent pace, `patience` more of them would close the node.
  void climb(bool withCuts, double patience) {
    std::vector<double> history;
    while (isOpen() && !mustStop()) {
      if (withCuts)
        ascent_.addRows({.longRows = violatedCuts(ascent_.variables(), ascent_.point(), random_, context_)});
      const double bound = ascent_.round(withCuts ? Legs::all : Legs::attractive, context_);
      bound_ = std::max(bound_, bound);
      incumbent_.onBound(globalBound(), hasBranched_);
      if (!isOpen()) return;
      history.push_back(history.empty() ? bound : std::max(history.back(), bound));
      if (history.size() % window == 0) {
        searchIfDue();
        if (withCuts && isOpen()) fixByReducedCost(bound);
      }
      if (history.size() <= window) continue;
      const double pace = (history.back() - history[history.size() - 1 - window]) / window;
      if (history.back() + patience * pace < incumbent_.cutoff()) return;
      if (!withCuts && ascent_.estimate() < incumbent_.cutoff() &&
          ascent_.estimate() - bound < 0.3 * (incumbent_.cutoff() - bound))
        return;
    }
  }

  void searchIfDue() {
    const double before = context_.work();
    if (searchWork_ > searchShare * (before - start_)) return;
    incumbent_.searchFrom(roundPoint(ascent_, random_));
    searchWork_ += context_.work() - before;
  }

  void fixByReducedCost(double bound) {
    const Index before = fixings_.count();
    closedBound_ = std::min(closedBound_, fixings_.fixByReducedCost(bound, incumbent_.cutoff()));
    if (fixings_.count() > before && !fixings_.propagate()) bound_ = HUGE_VAL;
  }

  void finishByKernel() {
    const double size = kernelSize(ascent_);
    if (size == 0 || size > mostKernelVariables) return;
    const double limit = std::min(workLimit_, context_.work() + kernelWork);
    KernelOutcome outcome = solveKernel(ascent_, incumbent_.cutoff() * (1 + 1e-12), limit, context_);
    if (outcome.labels) incumbent_.offer(std::move(*outcome.labels));
    bound_ = std::max(bound_, outcome.bound);
  }

  [[nodiscard]] std::optional<Index> choosePair() const {
    const Variables& variables = ascent_.variables();
    std::optional<Index> best;
    double bestScore = -1;
    for (Index pair = variables.tupleCount(); pair < variables.count(); ++pair) {
      if (ascent_.isFixed(pair)) continue;
      const double x = ascent_.point()[pair];
      const double score = (x * (1 - x) + 1e-6) * std::abs(variables.coefficient(pair));
      if (score > bestScore) {
        best = pair;
        bestScore = score;
      }
    }
    return best;
  }

  bool branch() {
    const std::optional<Index> pair = choosePair();
    if (!pair) {
      // Only pairs that repel are left, so the best partition here joins nothing more.
      incumbent_.offer(fixings_.joined());
      bound_ = HUGE_VAL;
      return backtrack();
    }
    hasBranched_ = true;
    const bool split = ascent_.point()[*pair] > 0.5F;
    open_.push_back({*pair, !split, bound_, fixings_.count(), ascent_.save()});
    fixings_.fix(*pair, split);
    return true;
  }

  bool backtrack() {
    if (open_.empty()) return false;
    closedBound_ = std::min(closedBound_, bound_);
    Branch next = std::move(open_.back());
    open_.pop_back();
    fixings_.undo(next.fixingCount);
    ascent_.restore(std::move(next.state));
    fixings_.fix(next.pair, next.split);
    bound_ = next.bound;
    return true;
  }

  Incumbent& incumbent_;
  RunContext& context_;
  double workLimit_;
  double start_;
  double searchWork_ = 0;
  Random random_;
  Ascent ascent_;
  Fixings fixings_;
  std::vector<Branch> open_;
  bool hasBranched_ = false;
  /// Of the current node.
  double bound_ = 0;
  /// Of all partitions in closed nodes or ruled out by reduced costs.
  double closedBound_ = HUGE_VAL;
};

}  // namespace

double branchAndCut(const Instance& instance, Incumbent& incumbent, double workLimit, RunContext& context) {
  return Tree(instance, incumbent, workLimit, context).run();
}

}  // namespace motif
