#include "partition/lp_rounding.hpp"

#include <algorithm>
#include <cmath>

#include "model/cost.hpp"
#include "relaxation/prepare.hpp"
#include "relaxation/simplex.hpp"
#include "support/random.hpp"

namespace motif {
namespace {

std::vector<double> relax(Piecewise::Piece& piece, RunContext& context, const std::function<void()>& onStep) {
  Instance scaled = withListedTuples(piece.instance);
  // GLPK's tolerances are absolute. A power of two rounds nothing.
  const double scale = std::ldexp(1.0, std::min(6 - std::ilogb(largestMagnitude(scaled)), 900));
  rescale(scaled, scale);
  return solveBySimplex(scaled, context, [&](double bound) {
    piece.certificate.bound = std::min(bound / scale, piece.certificate.cost);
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
    const std::vector<double> distances = relax(piece, context, onStep);
    std::vector<RoundingStep> steps =
        roundByRegions(distances, random.permutation(piece.instance.vertexCount()), trace.radius);
    Certificate& certificate = piece.certificate;
    for (const RoundingStep& step : steps) {
      certificate.labels[step.pivot] = step.pivot;
      for (const Vertex vertex : step.ball) certificate.labels[vertex] = step.accepted ? step.pivot : vertex;
    }
    certificate.cost = costOf(piece.instance, certificate.labels);
    certificate.bound = std::min(certificate.bound, certificate.cost);
    if (wantsTrace) record(trace, count, piece.vertices, distances, std::move(steps));
  }
  if (!wantsTrace) return std::nullopt;

  // A vertex that nothing attracts is in no piece.
  for (Vertex vertex = 0; vertex < count; ++vertex) {
    if (trace.distances[vertex * count + vertex] == 0) continue;
    record(trace, count, {vertex}, {0}, {{0, {}, 0, 0, true}});
  }
  return trace;
}

}  // namespace motif
