#pragma once

#include "proof/piecewise.hpp"

namespace motif {

enum class Effort { interactive, untilProved };

/// Proves each piece, sharing the work out among them, and reports the progress.
void provePieces(Piecewise& piecewise, Effort effort, RunContext& context);

}  // namespace motif
