#include "cover/find_cover.hpp"

#include <string>

#include "cover/exact.hpp"
#include "cover/greedy.hpp"
#include "cover/sampling.hpp"
#include "cover/twins.hpp"
#include "graph/unweighted.hpp"
#include "support/error.hpp"
#include "support/groups.hpp"

namespace motif::cover {
namespace {

constexpr Index maxEdges = 2'000'000;

void report(std::string_view phase, double fraction, const Solution& solution, RunContext& context) {
  context.report({phase, fraction, solution.cliques, {{"lowerBound", solution.lowerBound}}});
}

Solution coverAtRandom(const Graph& graph, Motifs motifs, RunContext& context) {
  const Elements elements(graph, motifs);
  const auto order = mostConstrainedFirst(elements, context);
  Solution solution{{}, packingBound(elements, order, context)};
  PartialCover cover(elements, context);
  sampleCliques(graph, cover, context);
  if (cover.uncoveredCount() > 0) {
    context.warn("Random draws left " + std::to_string(cover.uncoveredCount()) +
                 " edges or triangles uncovered, so those were covered greedily. The method 'random' suits "
                 "graphs in which every vertex is adjacent to nearly all.");
    cover.complete(order);
  }
  solution.cliques = cover.cliques();
  sortLargestFirst(solution.cliques);
  return solution;
}

Solution coverGreedily(const Elements& elements, RunContext& context) {
  const auto order = mostConstrainedFirst(elements, context);
  PartialCover cover(elements, context);
  cover.complete(order);
  const Index lowerBound = packingBound(elements, order, context);
  if (lowerBound < cover.cliques().size()) cover.prune();
  return {cover.cliques(), lowerBound};
}

Solution coverWithoutTwins(const Graph& graph, const Options& options, RunContext& context) {
  const Twins twins(graph, options.motifs == Motifs::triangles ? 3 : 2);
  const auto expand = [&](const Solution& solution) {
    return Solution{twins.expand(solution.cliques), solution.lowerBound + twins.loneCliqueCount()};
  };
  const Elements elements(twins.quotient(), options.motifs, twins.hasTwin());
  const Solution greedy = coverGreedily(elements, context);
  if (options.method == Method::greedy || greedy.lowerBound == greedy.cliques.size() || context.outOfTime()) {
    return expand(greedy);
  }
  const ExactListener listener = [&](std::string_view phase, double fraction, const Solution& solution) {
    report(phase, fraction, expand(solution), context);
  };
  if (context.hasListener()) listener("greedy", 0.1, greedy);
  return expand(closeGap(twins.quotient(), elements, greedy, options.untilTimeLimit, context, listener));
}

}  // namespace

Solution findCover(const Graph& graph, const Options& options, RunContext& context) {
  if (graph.edgeCount() > maxEdges) {
    throw Error(ErrorCode::tooLarge, "The graph has " + std::to_string(graph.edgeCount()) +
                                         " edges; a cover takes " + std::to_string(maxEdges) +
                                         " at most. Use a part of the graph.");
  }
  warnOfIgnoredDetail(graph, context);
  Solution solution = options.method == Method::random ? coverAtRandom(graph, options.motifs, context)
                                                       : coverWithoutTwins(graph, options, context);
  if (solution.lowerBound == solution.cliques.size()) {
    solution.stoppedBy = StoppedBy::proved;
  } else if (context.timedOut()) {
    solution.stoppedBy = StoppedBy::time;
  } else if (options.method == Method::exact) {
    context.warn(
        "The cover was not proved minimal within the default effort. Give timeLimitMs to search for "
        "that long instead.");
  }
  if (context.hasListener()) {
    const bool isExact = options.method == Method::exact;
    report(isExact ? "search" : options.method == Method::greedy ? "greedy" : "sample", 1, solution, context);
  }
  return solution;
}

}  // namespace motif::cover
