#include "selection/choose.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "search/search.hpp"
#include "selection/criterion.hpp"
#include "selection/scales.hpp"

namespace motif {
namespace {

/// Automatic relevances are also tried at this share, and at none.
constexpr double strongShare = 0.3;
/// In steps of the ladder: a scan reaches from a quarter of the natural resolution to four times it.
constexpr int scanReach = 6;
constexpr Index leastSampleSize = 20'000;
/// Trials times their size.
constexpr double mostWork = 8e6;
/// Of what the best partition repays.
constexpr double plateauShare = 0.9;

/// Walks the ladder of resolutions: a coarse scan, and then a climb from the best with shrinking strides.
class Chooser {
 public:
  Chooser(const Model& model, RunContext& context)
      : model_(model),
        context_(context),
        criterion_(model),
        start_(startingParameters(model)),
        sampleSize_(std::max(leastSampleSize, model.pairs().edgeCount())),
        size_(sizeOf(model.instance(start_, sampleSize_))),
        mostTrials_(static_cast<Index>(std::clamp(mostWork / size_, 6.0, 24.0))) {}

  Trial choose() && {
    const int natural = ladderStep(start_.resolution);
    improves(natural);
    if (mostTrials_ > 2 * scanReach) {
      for (int step = natural + scanReach; step >= natural - scanReach; step -= 2) improves(step);
    }
    for (int stride = 4; stride > 0; stride /= 2) {
      while (improves(best().step + stride) || improves(best().step - stride)) {
      }
    }
    centreOnPlateau();
    if (startingParameters(model_, strongShare).relevances != start_.relevances) {
      // The harder the motifs pull, the higher the resolution that balances them.
      const int step = best().step;
      for (const int lower : {0, 1}) improves(step - lower, 0);
      for (const int higher : {1, 0}) improves(step + higher, strongShare);
    }
    Trial result = std::move(candidates_[best_].trial);
    // Chance may explain every edge exactly, as in a complete two-mode graph. It is still one community.
    if (model_.pairs().isOriented() && best().clusterCount == result.labels.size())
      result.parameters.resolution = ladderValue(natural - 1);
    result.cutShort = cutShort_;
    return result;
  }

 private:
  struct Candidate {
    int step;
    Trial trial;
    DescriptionLength length;
    Index clusterCount;
  };

  [[nodiscard]] const Candidate& best() const { return candidates_[best_]; }

  /// On a large graph, a partition that is only a little finer is a head start.
  Labels partitionOf(const Instance& instance, int step) {
    if (size_ < 5e4) return search(instance, 3, context_);
    const Candidate* finer = nullptr;
    for (const Candidate& other : candidates_) {
      if (other.step >= step && (!finer || other.step < finer->step)) finer = &other;
    }
    return finer && size_ > 3e5 ? polish(instance, finer->trial.labels, context_)
                                : search(instance, 1, context_);
  }

  /// Tries the parameters, if they are new and there is budget left. Returns whether they are now the best.
  bool improves(int step, double share = defaultShare) {
    Parameters parameters = startingParameters(model_, share);
    parameters.resolution = std::min(ladderValue(step), model_.pairs().maxResolution());
    const auto isSame = [&](const Candidate& other) { return other.trial.parameters == parameters; };
    if (std::any_of(candidates_.begin(), candidates_.end(), isSame)) return false;
    if (!candidates_.empty()) {
      const int lowest = ladderStep(edgeResolution(model_)) - scanReach;
      if (step < lowest || candidates_.size() >= mostTrials_) return false;
      cutShort_ = timeToStopChoosing(context_);
      if (cutShort_) return false;
    }

    const Instance instance = model_.instance(parameters, sampleSize_);
    Labels labels = partitionOf(instance, step);
    const DescriptionLength length = criterion_.lengthOf(labels);
    const bool isBest = candidates_.empty() || length < best().length;
    if (isBest) best_ = static_cast<Index>(candidates_.size());
    const Index count = renumber(labels);
    candidates_.push_back({step, {std::move(parameters), std::move(labels)}, length, count});
    reportTrial(instance, best().trial.labels, 1.0 * candidates_.size() / mostTrials_, context_);
    return isBest;
  }

  /// Of the resolutions that gave the best partition, and the lower ones that gave as many clusters nearly as
  /// good, the middle one is the surest to give the like again. At the top, the final solve may split them.
  void centreOnPlateau() {
    const Candidate& winner = best();
    if (winner.length.repaid == 0) return;
    const auto isOnPlateau = [&](const Candidate& other) {
      return other.length == winner.length ||
             (other.step < winner.step && other.clusterCount == winner.clusterCount &&
              other.length.repaid >= plateauShare * winner.length.repaid);
    };
    int lowest = best().step;
    int highest = best().step;
    for (const Candidate& other : candidates_) {
      if (!isOnPlateau(other)) continue;
      lowest = std::min(lowest, other.step);
      highest = std::max(highest, other.step);
    }
    // Of two middles, the lower.
    const auto offCentre = [&](const Candidate& candidate) {
      return std::abs(4 * candidate.step - 2 * (lowest + highest) + 1);
    };
    for (Index index = 0; index < candidates_.size(); ++index) {
      if (isOnPlateau(candidates_[index]) && offCentre(candidates_[index]) < offCentre(best())) best_ = index;
    }
  }

  const Model& model_;
  RunContext& context_;
  Criterion criterion_;
  Parameters start_;
  Index sampleSize_;
  double size_;
  Index mostTrials_;
  std::vector<Candidate> candidates_;
  Index best_ = 0;
  bool cutShort_ = false;
};

}  // namespace

Trial chooseParameters(const Model& model, RunContext& context) {
  if (model.options().resolution || model.pairs().edgeCount() == 0) return {startingParameters(model)};
  Trial choice = Chooser(model, context).choose();
  if (choice.cutShort) context.warn("The time limit cut short the choice of the resolution.");
  return choice;
}

}  // namespace motif
