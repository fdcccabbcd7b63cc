#pragma once

#include "certificate/record.hpp"
#include "relaxation/ascent.hpp"

namespace motif {

/// The rows that have a multiplier, each by its kind and its vertices. `bound` is what they give.
Witness witnessOf(const Ascent& ascent, double bound);

}  // namespace motif
