#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "relaxation/ascent.hpp"

namespace motif {

/// Solves the paper's LP with GLPK, adding rows as they are violated. The instance lists all its tuples.
/// `onBound` hears of each bound on the way; unless time runs out, the last is the LP's value.
/// Returns the solution as a metric on the vertices, row by row. For `cap`, see `Variables`.
std::vector<double> solveBySimplex(const Instance& instance, double cap, RunContext& context,
                                   const std::function<void(double)>& onBound);

struct NodeOutcome {
  /// A partition that costs less than the cutoff, if one was found.
  std::optional<Labels> labels;
  /// Holds for the partitions that agree with the fixings.
  double bound = 0;
};

/// The variables that GLPK would have to decide, counting the pairs that are not stored.
double freeVariableCount(const Ascent& ascent);

/// GLPK's branch and cut on the variables that are not fixed, starting from the ascent's rows.
NodeOutcome solveNode(Ascent& ascent, double cutoff, double workLimit, RunContext& context);

}  // namespace motif
