#pragma once

#include <optional>

#include "graph/graph.hpp"

namespace motif::cover {

/// Upper bounds on the cover numbers, each absent where its theorem does not apply.
struct UpperBounds {
  double erdosGoodmanPosa = 0;
  std::optional<double> theorem2;
  std::optional<double> theorem4;
};

/// Theorem 4's d: the least for which every degree is at least n − d.
Index degreeDeficit(const Graph& graph);

UpperBounds upperBounds(const Graph& graph);

}  // namespace motif::cover
