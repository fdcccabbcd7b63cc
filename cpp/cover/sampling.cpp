#include "cover/sampling.hpp"

#include <algorithm>
#include <cmath>

#include "cover/bounds.hpp"
#include "support/math.hpp"
#include "support/random.hpp"

namespace motif::cover {
namespace {

constexpr double samplingWork = 3e9;

}  // namespace

void sampleCliques(const Graph& graph, PartialCover& cover, RunContext& context) {
  Random random(context.seed());
  const double logOfMiss = portableLog(1 - 1.0 / (degreeDeficit(graph) + 1));
  // The gaps between taken vertices are geometric, so a draw costs as much as it takes, not as the graph.
  const auto gap = [&] { return std::floor(portableLog(1 - random.unit()) / logOfMiss); };
  const double from = context.work();
  std::vector<Vertex> taken;
  std::vector<Vertex> clique;
  for (Index draw = 0; cover.uncoveredCount() > 0; ++draw) {
    const double fraction = (context.work() - from) / samplingWork;
    if (fraction > 1 || (draw % 256 == 0 && context.outOfTime())) return;
    if (draw % 256 == 0 && context.progressDue())
      context.report({"sample", fraction, {}, {{"lowerBound", 0}}});

    taken.clear();
    for (double next = gap(); next < graph.vertexCount();) {
      taken.push_back(static_cast<Vertex>(next));
      next += 1 + gap();
    }
    clique.clear();
    for (const Vertex vertex : taken) {
      const auto isTied = [&](Vertex other) { return other == vertex || graph.adjacent(vertex, other); };
      if (std::all_of(taken.begin(), taken.end(), isTied)) clique.push_back(vertex);
    }
    context.addWork(40 + static_cast<double>(taken.size()) * (40 + 10.0 * static_cast<double>(taken.size())));
    if (clique.size() > 1) cover.offer(clique);
  }
}

}  // namespace motif::cover
