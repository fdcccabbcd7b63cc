#include "selection/sweep.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "selection/choose.hpp"
#include "selection/envelope.hpp"
#include "selection/scales.hpp"

namespace motif {
namespace {

/// Positions that differ by less than this share are one.
constexpr double samePosition = 1e-9;

/// The parameter's default range: from a few large communities to many small ones, or from edges alone to
/// a motif that outweighs them.
Range defaultRange(const Model& model, const Parameters& parameters, std::optional<Index> motif) {
  if (motif) return {0, ladderValue(ladderStep(relevanceFor(model, *motif, 4)))};
  const int natural = ladderStep(naturalResolution(model, parameters));
  return {ladderValue(natural - 9), std::min(ladderValue(natural + 5), model.pairs().maxResolution())};
}

class Sweeper {
 public:
  Sweeper(const Model& model, const SweepOptions& options, RunContext& context)
      : model_(model), options_(options), context_(context) {
    const Trial fixed = options.motif ? chooseParameters(model, context) : Trial{startingParameters(model)};
    hurried_ = fixed.cutShort || model.listingTimedOut();
    result_.parameters = fixed.parameters;
    result_.range = options.range.value_or(defaultRange(model, fixed.parameters, options.motif));
    if (!options.motif) model.pairs().check(result_.range.to);
    start_ = instanceAt(0);
    end_ = instanceAt(1);
    result_.restarts = options.restarts.value_or(std::min<Index>(8, defaultRestarts(end_)));
    const double affordable = 5e7 / (1 + sizeOf(end_) * result_.restarts);
    result_.maxSolves = options.maxSolves.value_or(static_cast<Index>(std::clamp(affordable, 12.0, 400.0)));
    checkSize(end_, {options.method, result_.restarts});
  }

  Sweep run() && {
    // The solves' own progress would be of costs that cannot be compared.
    const double share = 1 - context_.timeFraction();
    RunContext quiet(context_.seed(),
                     options_.timeLimitMs ? std::optional(share * *options_.timeLimitMs) : std::nullopt);
    std::optional<double> position = 0;
    do {
      solveAt(*position, quiet);
      position = nextPosition();
    } while (position && probes_.size() < result_.maxSolves && !quiet.outOfTime());

    for (const std::string& warning : quiet.warnings()) context_.warn(warning);
    if (position && !quiet.timedOut()) {
      context_.warn("Stopped after " + std::to_string(probes_.size()) +
                    " solves, so some partitions may be missing. Raise 'maxSolves' or narrow the 'range'.");
    }
    collect(hurried_ || quiet.timedOut());
    return std::move(result_);
  }

 private:
  struct Probe {
    double position;
    bool optimal;
  };

  [[nodiscard]] double valueAt(double position) const {
    const auto [from, to] = result_.range;
    return position == 1 ? to : std::min(to, from + position * (to - from));
  }

  [[nodiscard]] Instance instanceAt(double position) const {
    Parameters parameters = result_.parameters;
    (options_.motif ? parameters.relevances[*options_.motif] : parameters.resolution) = valueAt(position);
    return model_.instance(parameters);
  }

  /// The first probe that is not before the position.
  [[nodiscard]] auto probeFrom(double position) const {
    return std::partition_point(probes_.begin(), probes_.end(), [position](const Probe& probe) {
      return probe.position < position * (1 - samePosition);
    });
  }

  [[nodiscard]] const Probe* probeAt(double position) const {
    const auto probe = probeFrom(position);
    return probe != probes_.end() && probe->position <= position * (1 + samePosition) ? &*probe : nullptr;
  }

  void solveAt(double position, RunContext& quiet) {
    const Solution solution = solve(instanceAt(position), {options_.method, result_.restarts}, quiet);
    probes_.insert(probeFrom(position), {position, solution.optimal});
    envelope_.add({solution.labels, costOf(start_, solution.labels), costOf(end_, solution.labels)});
    if (!context_.progressDue()) return;
    const double fraction = static_cast<double>(probes_.size()) / result_.maxSolves;
    context_.report({"sweep", fraction, groupsOf(solution.labels), {{"value", valueAt(position)}}});
  }

  /// Of the boundaries not yet solved at, the one in the widest stretch between probes.
  [[nodiscard]] std::optional<double> nextPosition() const {
    if (!probeAt(1)) return 1;
    std::optional<double> next;
    double widest = 0;
    for (Index line = 1; line < envelope_.lines().size(); ++line) {
      const double position = envelope_.boundary(line);
      if (probeAt(position)) continue;
      const auto after = probeFrom(position);
      // Changes crowd together at low values.
      const double width = std::sqrt(after->position) - std::sqrt((after - 1)->position);
      if (width <= widest) continue;
      widest = width;
      next = position;
    }
    return next;
  }

  void collect(bool hurried) {
    const auto proved = [this](double position) {
      return probeAt(position) && probeAt(position)->optimal && !model_.listingTimedOut();
    };
    bool allProved = true;
    for (Index line = 0; line < envelope_.lines().size(); ++line) {
      const double from = envelope_.boundary(line);
      const double to = envelope_.boundary(line + 1);
      result_.intervals.push_back(
          {{valueAt(from), valueAt(to)}, envelope_.lines()[line].labels, proved(from) && proved(to)});
      allProved = allProved && result_.intervals.back().optimal;
    }
    if (hurried) result_.stoppedBy = StoppedBy::time;
    if (allProved) result_.stoppedBy = StoppedBy::proved;
  }

  const Model& model_;
  const SweepOptions& options_;
  RunContext& context_;
  Sweep result_;
  bool hurried_ = false;
  Instance start_;
  Instance end_;
  Envelope envelope_;
  /// Ascending.
  std::vector<Probe> probes_;
};

}  // namespace

Sweep sweep(const Model& model, const SweepOptions& options, RunContext& context) {
  return Sweeper(model, options, context).run();
}

}  // namespace motif
