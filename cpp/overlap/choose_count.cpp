#include "overlap/choose_count.hpp"

#include <algorithm>
#include <limits>
#include <string>

#include "overlap/description_length.hpp"
#include "overlap/likelihood.hpp"
#include "overlap/schedule.hpp"
#include "overlap/start.hpp"

namespace motif::overlap {
namespace {

constexpr double choosingWork = 5e9;
constexpr double maxTrialWork = 1e8;
/// The climb ends after this many counts in a row that do not beat the best.
constexpr Index patience = 3;
/// Too few communities may explain nothing, so it also goes as far as the partition's count, up to this.
constexpr Index maxLeastClimb = 48;

/// Counts are tried on `model`, and what they give is then adapted to `problem`, for its score.
class Chooser {
 public:
  Chooser(const Problem& problem, const Problem& model, bool allowUnassigned, Stage stage,
          RunContext& context)
      : problem_(problem),
        model_(model),
        allowUnassigned_(allowUnassigned),
        stage_(stage),
        context_(context),
        startWork_(context.work()),
        start_(startingPartition(model, context)) {}

  /// Counts that grow by a quarter or so, until they stop paying.
  void climb(Index most) {
    const Index least = std::min(static_cast<Index>(start_.size()), maxLeastClimb);
    Index misses = 0;
    for (Index count = 1; count <= most && (misses < patience || count <= least); count += 1 + count / 4) {
      misses = tryCount(count, start_) ? 0 : misses + 1;
      if (isSpent()) break;
    }
    if (misses > 0 || choice_.count == 1 || choice_.count == most) return;
    context_.warn("The choice of the number of communities stopped at " + std::to_string(choice_.count) +
                  ", while more still did better. Give `communities` to go higher.");
  }

  /// Halves the gaps on either side of the best count, until its neighbours have been tried.
  void narrow() {
    while (!isSpent()) {
      const auto best = firstFrom(choice_.count);
      const Index below = best == choice_.curve.begin() ? 1 : choice_.count - std::prev(best)->count;
      const Index above = std::next(best) == choice_.curve.end() ? 1 : std::next(best)->count - choice_.count;
      if (below == 1 && above == 1) return;
      tryCount(below >= above ? choice_.count - below / 2 : choice_.count + above / 2, bestOnModel_);
    }
  }

  /// A count may have won only because the search for the one below it went badly.
  void trim() {
    while (choice_.count > 1 && !isSpent() && tryCount(choice_.count - 1, bestOnModel_)) {
    }
  }

  Choice take() { return std::move(choice_); }

 private:
  bool isSpent() { return context_.work() > startWork_ + choosingWork || context_.outOfTime(); }

  std::vector<CurvePoint>::iterator firstFrom(Index count) {
    return std::partition_point(choice_.curve.begin(), choice_.curve.end(),
                                [&](const CurvePoint& point) { return point.count < count; });
  }

  void addToCurve(const CurvePoint& point) {
    const auto place = firstFrom(point.count);
    if (place == choice_.curve.end() || place->count != point.count) {
      choice_.curve.insert(place, point);
    } else if (point.descriptionLength < place->descriptionLength) {
      *place = point;
    }
  }

  Found anneal(const Problem& problem, Index count, Groups start, double share, Stage stage) {
    Schedule trial(problem, count, allowUnassigned_, stage, context_);
    trial.run(std::move(start), 1, share * std::min(Schedule::restartWork(model_, count), maxTrialWork));
    return trial.best().found();
  }

  /// Returns whether it is the best so far.
  bool tryCount(Index count, Groups start) {
    const auto tried = static_cast<double>(choice_.curve.size());
    const double fraction = stage_.to * tried / (tried + 6);
    Found onModel = anneal(model_, count, std::move(start), 1, {.phase = {}});
    Found found = anneal(problem_, count, onModel.communities, 0.25, {stage_.phase, fraction, fraction});
    const double length = descriptionLength(model_, onModel.communities, onModel.cost, context_);
    addToCurve({count, std::clamp(problem_.scoreAt(found.cost), 0.0, 1.0), length});
    // Two counts can give the same communities, and then the smaller is meant.
    if (length > shortest_ || (length == shortest_ && count > choice_.count)) return false;
    shortest_ = length;
    choice_.count = count;
    choice_.found = std::move(found);
    bestOnModel_ = std::move(onModel.communities);
    return true;
  }

  const Problem& problem_;
  const Problem& model_;
  bool allowUnassigned_;
  Stage stage_;
  RunContext& context_;
  double startWork_;
  Groups start_;
  Groups bestOnModel_;
  Choice choice_;
  double shortest_ = std::numeric_limits<double>::infinity();
};

}  // namespace

Choice chooseCount(const Problem& problem, Index most, bool allowUnassigned, Stage stage,
                   RunContext& context) {
  if (problem.active.empty()) return {};
  const Problem likelihood = problem.isGraph ? likelihoodProblem(problem, context) : Problem();
  Chooser chooser(problem, problem.isGraph ? likelihood : problem, allowUnassigned, stage, context);
  chooser.climb(most);
  chooser.narrow();
  chooser.trim();
  return chooser.take();
}

}  // namespace motif::overlap
