#pragma once

#include "cover/elements.hpp"
#include "graph/graph.hpp"
#include "support/run_context.hpp"
#include "support/types.hpp"

namespace motif::cover {

enum class Method { exact, greedy, random };

struct Options {
  Motifs motifs = Motifs::edgesAndTriangles;
  Method method = Method::exact;
  /// With `exact`: go on until proof or the time limit, however much work that takes.
  bool untilTimeLimit = false;
};

struct Solution {
  /// Largest first.
  Groups cliques;
  Index lowerBound = 0;
  StoppedBy stoppedBy = StoppedBy::converged;
};

/// Cliques that hold every edge, every triangle, or both. Progress carries `lowerBound`.
Solution findCover(const Graph& graph, const Options& options, RunContext& context);

}  // namespace motif::cover
