#include "relaxation/branch_and_cut.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "relaxation/cuts.hpp"
#include "relaxation/fixings.hpp"
#include "relaxation/guidance.hpp"
#include "relaxation/simplex.hpp"
#include "support/error.hpp"
#include "support/tolerances.hpp"

namespace motif {
namespace {

/// The pace of the bound is taken over this many rounds.
constexpr Index window = 4;
// A stage goes on while, at that pace, so many more rounds would close the gap.
constexpr double plainPatience = 15;
constexpr double rootPatience = 100;
constexpr double nodePatience = 20;
/// At the root of a run with no work limit: should time run out, the root's bound is the one reported.
constexpr double exactPatience = 300;

/// Trying every pair as a leg takes cubic time, so only one round in so many does.
constexpr Index allLegsPeriod = 3;
/// The share of the work that goes to finding better partitions.
constexpr double searchShare = 0.15;
/// Above this, the ascent closes a node sooner than GLPK does.
constexpr double mostGlpkVariables = 100;
constexpr double glpkWork = 3e6;
/// The variables of all saved states together. Past it, a branch resumes from where its sibling ended.
constexpr double mostSavedVariables = 4e6;

/// A depth-first search over pairs, on one `Ascent`.
class Tree {
 public:
  Tree(const Instance& instance, Incumbent& incumbent, double workLimit, RunContext& context)
      : incumbent_(incumbent),
        context_(context),
        workLimit_(workLimit),
        workAtStart_(context.work()),
        random_(context.seed()),
        ascent_(instance, incumbent.labels(), tolerance::coefficientCap),
        fixings_(ascent_) {}

  double run() {
    climb(false, plainPatience);
    closeIfPossible(std::isinf(workLimit_) ? exactPatience : rootPatience);
    if (isTreeHopeless()) return globalBound();
    while (isOpen() ? !mustStop() && branch() : backtrack()) closeIfPossible(nodePatience);
    return globalBound();
  }

 private:
  /// The other side of a branching, still to be explored.
  struct Branch {
    Index pair;
    bool split;
    double bound;
    Index fixingCount;
    std::optional<Ascent::State> state;
  };

  [[nodiscard]] bool isOpen() const { return !(bound_ >= incumbent_.cutoff()); }

  bool mustStop() {
    if (ascent_.variables().isFull()) {
      context_.warn("The lower bound was stopped early, to keep within memory.");
      return true;
    }
    return context_.work() > workLimit_ || context_.outOfTime();
  }

  /// A rule of thumb: closing a gap of g per cent takes at least 5g² nodes.
  [[nodiscard]] bool isTreeHopeless() const {
    if (!isOpen()) return false;
    const double percent = 100 * (1 - bound_ / incumbent_.cutoff());
    return 5 * percent * percent * window * workOfRound_ > workLimit_ - context_.work();
  }

  [[nodiscard]] double globalBound() const {
    // Bounds rise with depth, so the first open branch has the least.
    return std::min({bound_, closedBound_, open_.empty() ? HUGE_VAL : open_.front().bound});
  }

  void closeIfPossible(double patience) {
    if (isOpen() && !fixings_.propagate()) bound_ = HUGE_VAL;
    climb(true, patience);
    if (isOpen() && !mustStop()) tryGlpk();
  }

  void tryGlpk() try {
    const double size = freeVariableCount(ascent_);
    if (size == 0 || size > mostGlpkVariables) return;
    const double limit = std::min(workLimit_, context_.work() + glpkWork);
    NodeOutcome outcome = solveNode(ascent_, incumbent_.cutoff(), limit, context_);
    if (outcome.labels) incumbent_.offer(std::move(*outcome.labels));
    bound_ = std::max(bound_, outcome.bound);
  } catch (const Error& error) {
    // Branching gets there without GLPK.
    if (error.code() != ErrorCode::solverFailed) throw;
  }

  void climb(bool withCuts, double patience) {
    std::vector<double> history;
    while (isOpen() && !mustStop()) {
      const double workBefore = context_.work();
      const double bound = round(withCuts, history.size() % allLegsPeriod == 0);
      workOfRound_ = context_.work() - workBefore;
      bound_ = std::max(bound_, bound);
      incumbent_.onBound(globalBound(), branchCount_ > 0);
      history.push_back(history.empty() ? bound : std::max(history.back(), bound));
      if (history.size() % window == 0 && isOpen()) {
        searchIfDue();
        if (withCuts && isOpen()) fixByReducedCost(bound);
      }
      // The longer the run, the longer the view, since the bound does not rise in every round.
      const std::size_t span = std::max<std::size_t>(window, history.size() / 3);
      if (history.size() <= span) continue;
      const double pace = (history.back() - history[history.size() - 1 - span]) / static_cast<double>(span);
      if (history.back() + patience * pace < incumbent_.cutoff()) return;
    }
  }

  double round(bool withCuts, bool withAllLegs) {
    if (branchCount_ == 0 && fixings_.count() == 0) ascent_.tidyIfGrown();
    if (!withCuts || ascent_.variables().vertexCount() > mostVerticesForCuts) {
      return ascent_.round(Legs::attractive, {}, context_);
    }
    std::vector<LongRow> cuts = violatedCuts(ascent_.variables(), ascent_.point(), random_, context_);
    return ascent_.round(withAllLegs ? Legs::all : Legs::attractive, std::move(cuts), context_);
  }

  void searchIfDue() {
    const double before = context_.work();
    if (searchWork_ > searchShare * (before - workAtStart_)) return;
    incumbent_.searchFrom(roundPoint(ascent_, random_));
    searchWork_ += context_.work() - before;
  }

  void fixByReducedCost(double bound) {
    const Index before = fixings_.count();
    closedBound_ = std::min(closedBound_, fixings_.fixByReducedCost(bound, incumbent_.cutoff()));
    if (fixings_.count() > before && !fixings_.propagate()) bound_ = HUGE_VAL;
  }

  /// Like `backtrack`, moves to the next node and says whether there is one.
  bool branch() {
    const std::optional<Index> pair = choosePair(ascent_);
    if (!pair) {
      // The pairs that are not stored repel, so the best partition here joins nothing more.
      incumbent_.offer(fixings_.joined());
      bound_ = HUGE_VAL;
      return backtrack();
    }
    ++branchCount_;
    const bool split = ascent_.point()[*pair] > 0.5F;
    const bool hasRoom =
        static_cast<double>(open_.size() + 1) * ascent_.variables().count() < mostSavedVariables;
    open_.push_back(
        {*pair, !split, bound_, fixings_.count(), hasRoom ? std::optional(ascent_.save()) : std::nullopt});
    fixings_.fix(*pair, split);
    return true;
  }

  bool backtrack() {
    if (open_.empty()) return false;
    closedBound_ = std::min(closedBound_, bound_);
    Branch next = std::move(open_.back());
    open_.pop_back();
    fixings_.undo(next.fixingCount);
    if (next.state) ascent_.restore(std::move(*next.state));
    fixings_.fix(next.pair, next.split);
    bound_ = next.bound;
    return true;
  }

  Incumbent& incumbent_;
  RunContext& context_;
  double workLimit_;
  double workAtStart_;
  double workOfRound_ = 0;
  double searchWork_ = 0;
  Random random_;
  Ascent ascent_;
  Fixings fixings_;

  std::vector<Branch> open_;
  Index branchCount_ = 0;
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
