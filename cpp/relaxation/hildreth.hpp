#pragma once

#include <vector>

#include "relaxation/rows.hpp"

namespace motif {

/// A variable of the proximal problem: minimise c·x + Σ (x − centre)² / (2·step) over the rows and [0, 1].
struct Coordinate {
  /// centre − step · reduced cost. Clamped to [0, 1], it is the x that is best for the multipliers.
  float target;
  /// 0 for a fixed variable.
  float step;
};

/// One pass of Hildreth's method: each row's multiplier in turn moves towards its best value.
/// Returns the work done.
double projectRows(Rows& rows, std::vector<Coordinate>& coordinates);

}  // namespace motif
