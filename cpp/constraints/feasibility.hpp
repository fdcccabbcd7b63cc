#pragma once

#include <optional>

#include "constraints/rules.hpp"
#include "support/run_context.hpp"

namespace motif {

/// Neither field is set if the work or the time ran out.
struct Feasibility {
  /// A partition that the rules admit.
  std::optional<Labels> example = std::nullopt;
  /// Proved: there is none.
  bool isImpossible = false;
};

/// The question holds graph colouring and bin packing, so it may be hard. The first steps ignore the clock.
Feasibility decideFeasibility(const Rules& rules, double work, RunContext& context);

/// A partition that the rules admit, and that follows `guide` as far as is easy. `example` is any other.
Labels admissibleNear(const Rules& rules, const Labels& guide, const Labels& example);

}  // namespace motif
