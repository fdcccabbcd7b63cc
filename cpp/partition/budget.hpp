#pragma once

#include "proof/piecewise.hpp"

namespace motif {

enum class Effort { interactive, untilProved };

/// Proves each piece, sharing the work out among them, and reports the progress.
void provePieces(Piecewise& piecewise, Effort effort, RunContext& context);

/// The same for an instance in one piece, since sizes and a count bind its components to each other.
void proveUnder(const Rules& rules, const Instance& instance, Bracket& bracket, Effort effort,
                RunContext& context);

}  // namespace motif
