#pragma once

#include <optional>

#include "dense/matrix.hpp"
#include "support/run_context.hpp"

namespace motif {

/// An amount, barely above `guess`, whose addition to the diagonal is proved to make the matrix positive
/// semidefinite. Absent if `guess` is too little, or time runs out. Reads the upper triangle.
std::optional<double> provenLift(const Matrix& matrix, double guess, RunContext& context);

}  // namespace motif
