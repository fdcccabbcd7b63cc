#pragma once

#include <vector>

#include "model/labels.hpp"
#include "model/model.hpp"

namespace motif {

/// What a partition's cost was paid for. The parts add up to it.
struct Breakdown {
  double splitEdges = 0;
  /// Non-edges, and edges with a negative coefficient.
  double nonEdgesInside = 0;
  /// One per motif.
  std::vector<double> motifs = {};
  double tuples = 0;
};

Breakdown breakdownOf(const Model& model, const Parameters& parameters, const Labels& labels);

}  // namespace motif
