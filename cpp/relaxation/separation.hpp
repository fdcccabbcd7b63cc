#pragma once

#include <vector>

#include "relaxation/rows.hpp"
#include "relaxation/variables.hpp"
#include "support/run_context.hpp"

namespace motif {

/// A value for each stored variable.
using Point = std::vector<float>;

/// Which pairs may be the leg of a triangle row. Attractive ones suffice for the paper's LP; the others
/// matter once cuts or branching push them towards 0.
enum class Legs { attractive, all };

/// The paper's rows that the point violates by more than the tolerance: the worst one for each pair and
/// each tuple. Pairs that these rows need are stored, and appended to the point at 1.
///
/// If there is none, the shortest paths over attractive pairs are a metric that costs no more than the point.
Rows violatedRows(Variables& variables, Point& point, Legs legs, float tolerance, RunContext& context);

}  // namespace motif
