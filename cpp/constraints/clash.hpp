#pragma once

#include "constraints/rules.hpp"
#include "support/run_context.hpp"

namespace motif {

/// Any partition that the rules admit. Throws `infeasible`, and names the constraints that clash, only if it
/// has proved that there is none, and `tooLarge` if it cannot tell.
Labels requireAdmissible(const Rules& rules, RunContext& context);

}  // namespace motif
