#include "partition/solve.hpp"

#include <algorithm>
#include <cmath>

#include "model/cost.hpp"
#include "partition/limits.hpp"
#include "partition/lp_rounding.hpp"
#include "partition/piecewise.hpp"
#include "partition/pivot.hpp"
#include "partition/search.hpp"
#include "support/error.hpp"

namespace motif {
namespace {

/// The share of the progress bar that the search takes when a bound follows.
constexpr double searchShareOfProgress = 0.1;

/// What 'auto' may spend on the bound: about two seconds, and up to ten from a thousand vertices on.
double automaticWork(Index vertexCount) {
  return std::clamp(4e6 * vertexCount, 1e9, 4e9);
}

void report(RunContext& context, std::string_view phase, double fraction, const Labels& labels, double cost,
            std::optional<double> bound) {
  context.report({phase, fraction, groupsOf(labels), {{"cost", cost}, {"lowerBound", bound}}});
}

Solution uncertified(const Instance& instance, Labels labels) {
  const double cost = costOf(instance, labels);
  return {std::move(labels), cost, std::nullopt, false, StoppedBy::converged, std::nullopt};
}

Solution certified(const Certificate& certificate) {
  const StoppedBy stoppedBy = certificate.isProof() ? StoppedBy::proved : StoppedBy::converged;
  return {certificate.labels,    certificate.cost, certificate.bound,
          certificate.isProof(), stoppedBy,        std::nullopt};
}

[[noreturn]] void refuseExact(const std::string& excess) {
  throw Error(ErrorCode::tooLarge, excess + " for method 'exact'. Use 'search' or 'auto'.");
}

/// Past a limit, 'exact' refuses and 'auto' does without its bound.
bool admitsBound(const std::optional<std::string>& excess, const SolveOptions& options, RunContext& context) {
  if (!excess) return true;
  if (options.method == Method::exact) refuseExact(*excess);
  context.warn(*excess + " for a lower bound, so this is the result of the search alone.");
  return false;
}

Solution solveByPivots(const Instance& instance, Index restarts, RunContext& context) {
  Random random(context.seed());
  Solution best = uncertified(instance, pivot(instance, random));
  for (Index restart = 1; restart < restarts && !context.outOfTime(); ++restart) {
    if (context.progressDue())
      report(context, "search", 1.0 * restart / restarts, best.labels, best.cost, {});
    Solution other = uncertified(instance, pivot(instance, random));
    if (other.cost < best.cost) best = std::move(other);
  }
  return best;
}

Solution solveBySearch(const Instance& instance, Index restarts, double share, RunContext& context) {
  return uncertified(instance,
                     search(instance, restarts, context, [&](const Labels& labels, double fraction) {
                       if (!context.progressDue()) return;
                       report(context, "search", share * fraction, labels, costOf(instance, labels), {});
                     }));
}

Solution solveWithBound(const Instance& instance, const SolveOptions& options, RunContext& context) {
  Solution start = solveBySearch(instance, options.restarts, searchShareOfProgress, context);
  if (!admitsBound(excessOfJoinedPairs(start.labels), options, context)) return start;
  if (context.hasListener()) report(context, "search", searchShareOfProgress, start.labels, start.cost, {});
  Piecewise piecewise(instance, start.labels);

  const bool isExact = options.method == Method::exact;
  const double workBefore = context.work();
  const double budget = automaticWork(instance.vertexCount());
  const auto onStep = [&](bool branching) {
    if (!context.progressDue()) return;
    const Certificate whole = piecewise.whole();
    // An exact run has no known end, so its bar only nears the end.
    const double spent = (context.work() - workBefore) / budget;
    const double fraction =
        searchShareOfProgress + (1 - searchShareOfProgress) * (isExact ? spent / (spent + 1) : spent);
    report(context, branching ? "branch" : "bound", fraction, whole.labels, whole.cost, whole.bound);
  };

  // Each piece has a share of the budget first, so that a hard one cannot leave the others without a bound.
  double verticesLeft = 0;
  for (const auto& piece : piecewise.pieces()) verticesLeft += piece.instance.vertexCount();
  for (auto& [vertices, piece, certificate] : piecewise.pieces()) {
    const double share = piece.vertexCount() / verticesLeft;
    verticesLeft -= piece.vertexCount();
    const double allowance = share * std::max(workBefore + budget - context.work(), 0.1 * budget);
    prove(piece, certificate, isExact && verticesLeft == 0 ? HUGE_VAL : context.work() + allowance, context,
          onStep);
  }
  for (auto& [vertices, piece, certificate] : piecewise.pieces()) {
    if (isExact) prove(piece, certificate, HUGE_VAL, context, onStep);
  }
  return certified(piecewise.whole());
}

Solution solveByRounding(const Instance& instance, bool wantsTrace, RunContext& context) {
  Piecewise piecewise(instance, singletons(instance.vertexCount()));
  std::optional<RoundingTrace> trace = roundRelaxation(instance, piecewise, wantsTrace, context, [&] {
    if (!context.progressDue()) return;
    const Certificate whole = piecewise.whole();
    report(context, "relax", whole.cost > 0 ? whole.bound / whole.cost : 0, whole.labels, whole.cost,
           whole.bound);
  });
  Solution solution = certified(piecewise.whole());
  solution.trace = std::move(trace);
  return solution;
}

Solution dispatch(const Instance& instance, const SolveOptions& options, RunContext& context) {
  switch (options.method) {
    case Method::pivot:
      return solveByPivots(instance, options.restarts, context);
    case Method::lpRounding:
      return solveByRounding(instance, options.trace, context);
    case Method::exact:
      return solveWithBound(instance, options, context);
    case Method::automatic:
      if (!admitsBound(excessOver(ascentLimits, instance), options, context)) break;
      return solveWithBound(instance, options, context);
    case Method::search:
      break;
  }
  return solveBySearch(instance, options.restarts, 1, context);
}

}  // namespace

Index defaultRestarts(const Instance& instance) {
  const double size = 1.0 + instance.vertexCount() + instance.links.itemCount() + 3.0 * instance.tupleCount();
  return static_cast<Index>(std::clamp(3e6 / size, 2.0, 10.0));
}

void checkSize(const Instance& instance, const SolveOptions& options) {
  if (options.method == Method::exact) {
    if (const auto excess = excessOver(ascentLimits, instance)) refuseExact(*excess);
  }
  if (options.method != Method::lpRounding) return;
  if (const auto excess = excessOver(simplexLimits, instance)) {
    throw Error(ErrorCode::tooLarge, *excess + " for method 'lp-rounding'. Use 'auto' or 'search'.");
  }
  if (options.trace && instance.vertexCount() > mostTracedVertices) {
    throw Error(ErrorCode::tooLarge,
                "The graph has " + std::to_string(instance.vertexCount()) + " vertices, over the limit of " +
                    std::to_string(mostTracedVertices) + " for a trace. Leave out the option 'trace'.");
  }
}

Solution solve(const Instance& instance, const SolveOptions& options, RunContext& context) {
  checkSize(instance, options);
  Solution solution = dispatch(instance, options, context);
  renumber(solution.labels);
  if (context.timedOut() && !solution.optimal) solution.stoppedBy = StoppedBy::time;
  if (context.hasListener()) {
    const bool isRounded = options.method == Method::lpRounding;
    const std::string_view phase = isRounded ? "round" : solution.lowerBound ? "bound" : "search";
    report(context, phase, 1, solution.labels, solution.cost, solution.lowerBound);
  }
  return solution;
}

}  // namespace motif
