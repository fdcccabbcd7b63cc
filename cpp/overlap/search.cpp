#include "overlap/search.hpp"

#include <algorithm>

#include "overlap/start.hpp"
#include "support/math.hpp"

namespace motif::overlap {
namespace {

constexpr double sweepsPerRestart = 100;
constexpr double maxRestartWork = 3e9;
constexpr double defaultWork = 1e9;
constexpr double maxDefaultRestarts = 64;
/// The rest of a restart goes to whole-community moves.
constexpr double annealingShare = 0.6;
/// Temperatures, in the annealer's unit.
constexpr double usualHottest = 0.4;
constexpr double coldest = 0.02;
/// Small clusters make the better start, since a community can grow to hold several.
constexpr double usualResolution = 2;

}  // namespace

Search::Search(const Problem& problem, Index communityCount, bool allowUnassigned, Stage stage,
               RunContext& context)
    : problem_(problem),
      context_(context),
      annealer_(problem, communityCount, allowUnassigned, context),
      moves_(annealer_),
      best_(problem, communityCount, stage, context),
      startWork_(context.work()) {}

double Search::restartWork(const Problem& problem) {
  const auto active = static_cast<double>(problem.active.size());
  double sweep = 120 * active + 10.0 * problem.ties.itemCount() + 4.0 * problem.thirds.itemCount();
  if (problem.similarity == SetSimilarity::jaccard)
    sweep = 3 * sweep + 20 * problem.otherPairs * active * active;
  return std::min(sweepsPerRestart * sweep, maxRestartWork);
}

Index Search::defaultRestarts(const Problem& problem) {
  return static_cast<Index>(std::clamp(defaultWork / (1 + restartWork(problem)), 1.0, maxDefaultRestarts));
}

bool Search::isFinished() {
  return best_.cost() <= annealer_.tolerance() || context_.outOfTime();
}

void Search::record(double temperature) {
  best_.offer(annealer_.assignment().features(), annealer_.cost());
  best_.report((context_.work() - startWork_) / plannedWork_, annealer_.cost(), temperature);
}

void Search::startAfresh(double resolution, double work) {
  Groups start = startingPartition(problem_, resolution, context_);
  start.resize(annealer_.assignment().communityCount());
  annealer_.load(start);
  record(0);
  const double workLimit = context_.work() + work;
  annealer_.descend(workLimit);
  moves_.fillEmpty(workLimit);
  record(0);
}

void Search::anneal(double hottest, double work) {
  const double from = context_.work();
  const double cooling = portableLog(coldest / hottest);
  while (!isFinished() && !annealer_.isSpent(from + work)) {
    const double temperature =
        annealer_.unit() * hottest * portableExp(cooling * (context_.work() - from) / work);
    annealer_.sweep(temperature);
    record(temperature);
  }
  annealer_.descend(context_.work() + work);
  record(0);
}

void Search::rearrange(double work) {
  const double workLimit = context_.work() + work;
  while (best_.cost() > annealer_.tolerance() && !annealer_.isSpent(workLimit)) {
    moves_.attempt(workLimit);
    record(0);
  }
  annealer_.descend(context_.work() + work);
  record(0);
}

void Search::improve(double hottest, double work) {
  anneal(hottest, annealingShare * work);
  rearrange((1 - annealingShare) * work);
}

void Search::run(Index restarts, double workEach) {
  plannedWork_ = 1 + restarts * workEach;
  startAfresh(usualResolution, workEach);
  improve(usualHottest, workEach);
  const auto varied = [&](double value) { return value * portableExp(2 * annealer_.random().unit() - 1); };
  for (Index restart = 1; restart < restarts && !isFinished(); ++restart) {
    // Every other restart reheats the best so far, so that a time limit cuts neither kind short.
    if (restart % 2 == 0) {
      startAfresh(varied(usualResolution), workEach);
    } else {
      annealer_.load(best_.groups());
    }
    improve(varied(usualHottest), workEach);
  }
}

}  // namespace motif::overlap
