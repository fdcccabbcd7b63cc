#pragma once

#include "graph/graph.hpp"
#include "overlap/find_overlap.hpp"

namespace motif::overlap {

struct DegreeOptions {
  bool withTriangles = false;
  /// See `CodedCover`. Absent if it is to be chosen.
  std::optional<double> sharingCharge;
};

/// The cover that gives the graph its shortest description. `scored` only gives it a score, and the strengths
/// are in nats. Fills in the options' count, restarts and charge.
Solution findByDegree(const Graph& graph, const Problem& scored, DegreeOptions& degreeOptions,
                      Options& options, RunContext& context);

}  // namespace motif::overlap
