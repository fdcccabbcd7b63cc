#pragma once

#include <vector>

#include "constraints/rules.hpp"
#include "relaxation/separation.hpp"
#include "relaxation/variables.hpp"
#include "support/run_context.hpp"

namespace motif {

/// Rows that the point violates, and every partition within the rules' sizes and count satisfies. With
/// y = 1 − x for a pair that is together:
///
/// - a vertex is with at most maxSize − 1 others, and with at least minSize − 1;
/// - a forest has at most n − count of its pairs together;
/// - a set of vertices has no fewer pairs together than if it were dealt out evenly to `count` clusters.
///
/// Each `turn` grows its sets from other vertices.
std::vector<LongRow> violatedSizeRows(Variables& variables, const Point& point, const Rules& rules,
                                      Index turn, RunContext& context);

}  // namespace motif
