#pragma once

#include "constraints/rules.hpp"
#include "search/level.hpp"
#include "support/random.hpp"
#include "support/run_context.hpp"

namespace motif {

/// Anneals a partition within the rules' sizes and count, for about so much work. A node moves alone where
/// that is allowed, and else changes places with nodes of the other cluster. The cost does not rise.
void annealByExchanges(const Level& level, const Rules& rules, Labels& labels, double work, Random& random,
                       RunContext& context);

}  // namespace motif
