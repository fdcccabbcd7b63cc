#pragma once

#include <vector>

#include "cover/set_system.hpp"
#include "support/run_context.hpp"

namespace motif::cover {

/// The forced sets, with a minimum cover of each part, make a minimum cover of the whole.
struct Kernel {
  std::vector<Index> forced;
  std::vector<Subsystem> parts;
};

/// Takes each set that is alone in holding an element, drops each set that lies within another and each
/// element that covering another covers, and splits the rest into independent parts.
Kernel reduce(const SetSystem& system, double workLimit, RunContext& context);

}  // namespace motif::cover
