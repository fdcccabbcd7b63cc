#include "selection/count_search.hpp"

#include <algorithm>
#include <cmath>

namespace motif {
namespace {

constexpr double leastResolution = 1e-12;
constexpr double narrowestBracket = 1.001;

}  // namespace

bool CountSearch::record(double resolution, Index count) {
  std::optional<double>& side = count < target_ ? tooFew_ : tooMany_;
  if (side) stride_ = std::min(stride_ * stride_, 1e6);
  side = resolution;
  const Index miss = std::max(count, target_) - std::min(count, target_);
  if (miss >= nearestMiss_) return false;
  nearestMiss_ = miss;
  return true;
}

std::optional<double> CountSearch::next() const {
  if (found()) return std::nullopt;
  if (tooFew_ && tooMany_) {
    if (*tooMany_ <= *tooFew_ * narrowestBracket) return std::nullopt;
    return std::sqrt(*tooFew_ * *tooMany_);
  }
  const double last = tooFew_ ? *tooFew_ : *tooMany_;
  const double next = std::clamp(tooFew_ ? last * stride_ : last / stride_, leastResolution, maxResolution_);
  return next == last ? std::nullopt : std::optional(next);
}

}  // namespace motif
