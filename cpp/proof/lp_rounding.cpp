#include "proof/lp_rounding.hpp"

#include <algorithm>
#include <cmath>

#include "model/cost.hpp"
#include "relaxation/prepare.hpp"
#include "relaxation/simplex.hpp"
#include "search/search.hpp"
#include "support/random.hpp"
#include "support/tolerances.hpp"

namespace motif {
namespace {

std::vector<double> relax(Piecewise::Piece& piece, RunContext& context, const std::function<void()>& onStep) {
  // GLPK's tolerances are absolute, so the weights are put in units of what a good partition costs, and
  // those that dwarf it are capped. A power of two rounds nothing.
  const double goodCost = costOf(piece.instance, search(piece.instance, 1, context));
  const double unit =
      std::max(goodCost > 0 ? goodCost : largestMagnitude(piece.instance), leastScalableCost(piece.instance));
  const double scale = std::ldexp(1.0, 8 - std::ilogb(unit));
  Instance scaled = withListedTuples(piece.instance);
  rescale(scaled, scale);
  return solveBySimplex(scaled, 1000 * unit * scale, context, [&](double bound) {
    piece.bracket.bound = std::min(bound / scale * (1 - tolerance::coefficient), piece.bracket.cost);
    onStep();
  });
}

/// Puts a piece's distances and steps among those of the whole instance.
void record(RoundingTrace& trace, Index count, const std::vector<Vertex>& vertices,
            const std::vector<double>& distances, std::vector<RoundingStep> steps) {
  auto distance = distances.begin();
  for (const Vertex from : vertices) {
    for (const Vertex to : vertices) trace.distances[from * count + to] = *distance++;
  }
  for (RoundingStep& step : steps) {
    step.pivot = vertices[step.pivot];
    for (Vertex& vertex : step.ball) vertex = vertices[vertex];
    std::sort(step.ball.begin(), step.ball.end());
    trace.steps.push_back(std::move(step));
  }
}

}  // namespace

std::optional<RoundingTrace> roundRelaxation(const Instance& instance, Piecewise& piecewise, bool wantsTrace,
                                             RunContext& context, const std::function<void()>& onStep) {
  const Index count = instance.vertexCount();
  RoundingTrace trace{std::vector<double>(wantsTrace ? count * count : 0, 1), roundingRadius(instance), {}};
  Random random(context.seed());
  for (Piecewise::Piece& piece : piecewise.pieces()) {
    if (context.outOfTime()) break;
    const std::vector<double> distances = relax(piece, context, onStep);
    std::vector<RoundingStep> steps =
        roundByRegions(distances, random.permutation(piece.instance.vertexCount()), trace.radius);
    Labels labels(piece.instance.vertexCount());
    for (const RoundingStep& step : steps) {
      labels[step.pivot] = step.pivot;
      for (const Vertex vertex : step.ball) labels[vertex] = step.accepted ? step.pivot : vertex;
    }
    const double cost = costOf(piece.instance, labels);
    // An unfinished LP can round to something far worse than single vertices.
    if (context.timedOut() && cost > piece.bracket.cost) break;
    piece.bracket = {std::move(labels), cost, std::min(piece.bracket.bound, cost)};
    if (wantsTrace) record(trace, count, piece.vertices, distances, std::move(steps));
  }
  if (!wantsTrace) return std::nullopt;

  // What is left stands alone: nothing attracts it, or time ran out.
  for (Vertex vertex = 0; vertex < count; ++vertex) {
    if (trace.distances[vertex * count + vertex] == 0) continue;
    record(trace, count, {vertex}, {0}, {{0, {}, 0, 0, true}});
  }
  return trace;
}

}  // namespace motif
