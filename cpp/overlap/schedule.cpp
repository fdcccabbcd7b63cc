#include "overlap/schedule.hpp"

#include <algorithm>

#include "overlap/start.hpp"
#include "support/math.hpp"

namespace motif::overlap {
namespace {

constexpr double passesPerRestart = 100;
/// Past this many communities, a restart grows in proportion.
constexpr double usualCommunityCount = 12;
constexpr double maxRestartWork = 2e9;
constexpr double defaultWork = 1e9;
constexpr double maxDefaultRestarts = 128;
/// The rest of a restart goes to whole-community moves.
constexpr double annealingShare = 0.6;
/// The first temperature, in the annealer's unit, and the last over the first.
constexpr double usualHeat = 0.4;
constexpr double coolingRatio = 0.05;

}  // namespace

Schedule::Schedule(const Problem& problem, Index communityCount, bool allowUnassigned, Stage stage,
                   RunContext& context)
    : problem_(problem),
      context_(context),
      annealer_(problem, communityCount, allowUnassigned, context),
      moves_(annealer_),
      best_(problem, communityCount, stage, context),
      startWork_(context.work()) {}

double Schedule::restartWork(const Problem& problem, Index communityCount) {
  const auto active = static_cast<double>(problem.active.size());
  double pass = 120 * active + 10.0 * problem.ties.itemCount() + 4.0 * problem.thirds.itemCount();
  if (problem.similarity == SetSimilarity::jaccard)
    pass = 3 * pass + 20 * problem.otherPairs * active * active;
  return std::min(passesPerRestart * pass * std::max(1.0, communityCount / usualCommunityCount),
                  maxRestartWork);
}

Index Schedule::defaultRestarts(const Problem& problem, Index communityCount) {
  return static_cast<Index>(
      std::clamp(defaultWork / (1 + restartWork(problem, communityCount)), 1.0, maxDefaultRestarts));
}

bool Schedule::isFinished() {
  return best_.cost() <= annealer_.tolerance() || context_.outOfTime();
}

void Schedule::record(double temperature) {
  best_.offer(annealer_.assignment().features(), annealer_.cost());
  best_.report((context_.work() - startWork_) / plannedWork_, annealer_.cost(), temperature);
}

void Schedule::startFrom(Groups start, double work) {
  start.resize(annealer_.assignment().communityCount());
  annealer_.load(start);
  record(0);
  descend(work);
}

/// Descending can empty communities, and filling those gives it more to do.
void Schedule::descend(double work) {
  const double workLimit = context_.work() + work;
  do {
    annealer_.descend(workLimit);
    record(0);
  } while (moves_.fillEmpty(workLimit));
}

void Schedule::anneal(double heat, double work) {
  // A close fit is made of fine distinctions, which a temperature on the scale of an edge would erase.
  const double costPerPair = best_.cost() / (problem_.ties.itemCount() / 2.0);
  const double hottest = heat * std::min(annealer_.unit(), 5 * costPerPair);
  const double from = context_.work();
  const double cooling = portableLog(coolingRatio);
  while (!isFinished() && !annealer_.isSpent(from + work)) {
    const double temperature = hottest * portableExp(cooling * (context_.work() - from) / work);
    annealer_.pass(temperature);
    record(temperature);
  }
  descend(work);
}

void Schedule::rearrange(double work) {
  const double workLimit = context_.work() + work;
  while (best_.cost() > annealer_.tolerance() && !annealer_.isSpent(workLimit)) {
    moves_.attempt(workLimit);
    record(0);
  }
  descend(work);
}

void Schedule::improve(double heat, double work) {
  anneal(heat, annealingShare * work);
  rearrange((1 - annealingShare) * work);
}

void Schedule::run(Groups start, Index restarts, double workEach) {
  plannedWork_ = 1 + restarts * workEach;
  startFrom(std::move(start), workEach);
  improve(usualHeat, workEach);
  const auto varied = [&](double value) { return value * portableExp(2 * annealer_.random().unit() - 1); };
  for (Index restart = 1; restart < restarts && !isFinished(); ++restart) {
    // Every other restart reheats the best so far, so that a time limit cuts neither kind short.
    if (restart % 2 == 0) {
      startFrom(startingPartition(problem_, context_, varied(1)), workEach);
    } else {
      annealer_.load(best_.groups());
    }
    improve(varied(usualHeat), workEach);
  }
}

}  // namespace motif::overlap
