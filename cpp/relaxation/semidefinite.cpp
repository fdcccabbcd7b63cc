#include "relaxation/semidefinite.hpp"

#include <cmath>

#include "dense/definite.hpp"
#include "relaxation/cuts.hpp"
#include "support/tolerances.hpp"

namespace motif {
namespace {

constexpr float overRelaxation = 1.6F;
constexpr int passesPerIteration = 3;
constexpr int firstSteps = 4;
/// In iterations.
constexpr Index separationPeriod = 2;
constexpr Index allLegsPeriod = 6;
/// Added to each vertex's weight, as a share of the mean.
constexpr double leastWeight = 0.02;
/// Per vertex.
constexpr double firstLift = 5e-7;
constexpr int mostLifts = 6;

}  // namespace

Semidefinite::Semidefinite(Ascent ascent, const Labels& incumbent, RunContext& context)
    : ascent_(std::move(ascent)),
      context_(context),
      random_(context.seed()),
      scales_(ascent_.variables().vertexCount(), 0),
      iterate_(ascent_.variables().vertexCount(), ascent_.variables().vertexCount()),
      projection_(iterate_),
      positivePart_(iterate_.height(), context.seed()) {
  ascent_.variables().addAllPairs();
  ascent_.adoptNewPairs();
  const double count = iterate_.height();
  std::vector<double> weights(scales_.size(), 0);
  double total = 0;
  forEachPair([&](Index pair, Vertex low, Vertex high, float) {
    const double magnitude = std::abs(ascent_.variables().coefficient(pair));
    weights[low] += magnitude;
    weights[high] += magnitude;
    total += 2 * magnitude;
  });
  total = std::max(total, 1.0);
  for (Vertex vertex = 0; vertex < count; ++vertex)
    scales_[vertex] = static_cast<float>(std::sqrt(weights[vertex] * count / total + leastWeight));
  penalty_ = static_cast<float>(total / (count * count));
  // The incumbent is a better guess at Y than the LP's point is.
  forEachPair([&](Index pair, Vertex low, Vertex high, float) {
    ascent_.pull(pair, incumbent[low] == incumbent[high] ? 0 : 1, 1);
  });
  moveTowardsPoint(1);
  for (int step = 0; step < firstSteps; ++step) positivePart_.follow(iterate_, context_);
  projection_ = positivePart_.projection(context_);
}

void Semidefinite::moveTowardsPoint(float share) {
  forEachPair([&](Index pair, Vertex low, Vertex high, float scale) {
    iterate_[low][high] += share * (scale * (1 - ascent_.point()[pair]) - projection_[low][high]);
  });
  for (Vertex vertex = 0; vertex < scales_.size(); ++vertex)
    iterate_[vertex][vertex] += share * (scales_[vertex] * scales_[vertex] - projection_[vertex][vertex]);
  iterate_.mirror();
}

void Semidefinite::iterate(bool withCuts) {
  const bool separates = iterationCount_ % separationPeriod == 0;
  const Legs legs = withCuts && iterationCount_ % allLegsPeriod == 0 ? Legs::all : Legs::attractive;
  ++iterationCount_;
  std::vector<LongRow> cuts;
  if (withCuts && separates)
    cuts = violatedCuts(ascent_.variables(), ascent_.point(), CutDepth::quick, random_, context_);
  forEachPair([&](Index pair, Vertex low, Vertex high, float scale) {
    const float reflected = 2 * projection_[low][high] - iterate_[low][high];
    ascent_.pull(pair, 1 - reflected / scale, 1 / (2 * penalty_ * scale * scale));
  });
  if (separates) ascent_.separate(legs, std::move(cuts), context_);
  ascent_.step(passesPerIteration, context_);
  moveTowardsPoint(overRelaxation);
  context_.addWork(15.0 * ascent_.variables().count());
  positivePart_.follow(iterate_, context_);
  projection_ = positivePart_.projection(context_);
}

double Semidefinite::bound() {
  positivePart_.findExactly(iterate_, context_);
  projection_ = positivePart_.projection(context_);
  Matrix dual = projection_;
  addMultiple(dual.vectors(0), -1, iterate_.vectors(0), dual.height() * dual.stride());
  // Rounding leaves the matrix just short of semidefinite.
  double guess = firstLift * dual.height();
  std::optional<double> lift;
  for (int tried = 0; !lift; ++tried, guess *= 4) {
    if (tried == mostLifts || context_.outOfTime()) return -HUGE_VAL;
    lift = provenLift(dual, guess, context_);
  }

  const auto weightOf = [this](Vertex first, Vertex second) {
    return 1.0 * penalty_ * scales_[first] * scales_[second];
  };
  Ascent::Shift shift{std::vector<double>(ascent_.variables().count())};
  forEachPair([&](Index pair, Vertex low, Vertex high, float) {
    shift.weights[pair] = 2 * weightOf(low, high) * dual[low][high];
  });
  // No term is negative, since it lies on the diagonal of a semidefinite matrix.
  for (Vertex vertex = 0; vertex < scales_.size(); ++vertex)
    shift.constant += weightOf(vertex, vertex) * (dual[vertex][vertex] + *lift);
  shift.constant *= 1 + tolerance::rounding(dual.height() + 4);
  context_.addWork(60.0 * ascent_.variables().count());
  return ascent_.boundUnder(shift);
}

}  // namespace motif
