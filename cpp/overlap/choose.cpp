#include "overlap/choose.hpp"

#include <algorithm>

#include "overlap/description_length.hpp"
#include "overlap/search.hpp"

namespace motif::overlap {
namespace {

constexpr double choosingWork = 6e9;
/// The climb ends after this many counts in a row that do not beat the best.
constexpr Index patience = 3;

class Chooser {
 public:
  Chooser(const Problem& problem, bool allowUnassigned, Stage stage, RunContext& context)
      : problem_(problem),
        allowUnassigned_(allowUnassigned),
        stage_(stage),
        context_(context),
        startWork_(context.work()),
        trialWork_(std::min(Search::restartWork(problem), choosingWork / 30)) {}

  /// Counts that grow by a quarter or so, until they stop paying.
  void climb(Index most) {
    Index misses = 0;
    for (Index count = 1; count <= most && misses < patience; count += 1 + count / 4) {
      misses = tryCount(count) ? 0 : misses + 1;
      if (isSpent()) return;
    }
  }

  /// Halves the gaps on either side of the best count, until its neighbours have been tried.
  void narrow() {
    while (!isSpent()) {
      const auto best = firstFrom(choice_.count);
      const Index below = best == choice_.curve.begin() ? 1 : choice_.count - std::prev(best)->count;
      const Index above = std::next(best) == choice_.curve.end() ? 1 : std::next(best)->count - choice_.count;
      if (below == 1 && above == 1) return;
      tryCount(below >= above ? choice_.count - below / 2 : choice_.count + above / 2);
    }
  }

  Choice take() { return std::move(choice_); }

 private:
  bool isSpent() { return context_.work() > startWork_ + choosingWork || context_.outOfTime(); }

  std::vector<CurvePoint>::iterator firstFrom(Index count) {
    return std::partition_point(choice_.curve.begin(), choice_.curve.end(),
                                [&](const CurvePoint& point) { return point.count < count; });
  }

  /// Returns whether it is the best so far.
  bool tryCount(Index count) {
    const auto tried = static_cast<double>(choice_.curve.size());
    const double fraction = stage_.to * tried / (tried + 6);
    Search search(problem_, count, allowUnassigned_, {stage_.phase, fraction, fraction}, context_);
    search.run(1, trialWork_);
    Groups communities = search.best().groups();
    const double cost = search.best().cost();
    const double length = descriptionLength(problem_, communities, cost, context_);
    choice_.curve.insert(firstFrom(count), {count, std::clamp(problem_.scoreAt(cost), 0.0, 1.0), length});
    if (length >= shortest_) return false;
    shortest_ = length;
    choice_.count = count;
    choice_.communities = std::move(communities);
    return true;
  }

  const Problem& problem_;
  bool allowUnassigned_;
  Stage stage_;
  RunContext& context_;
  double startWork_;
  double trialWork_;
  Choice choice_;
  double shortest_ = std::numeric_limits<double>::infinity();
};

}  // namespace

Choice chooseCount(const Problem& problem, Index most, bool allowUnassigned, Stage stage,
                   RunContext& context) {
  if (problem.active.empty()) return {};
  Chooser chooser(problem, allowUnassigned, stage, context);
  chooser.climb(most);
  chooser.narrow();
  return chooser.take();
}

}  // namespace motif::overlap
