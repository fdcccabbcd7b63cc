#pragma once

#include <vector>

#include "dense/matrix.hpp"
#include "support/run_context.hpp"

namespace motif {

struct Eigenpairs {
  /// Descending.
  std::vector<float> values;
  /// One in each row, orthonormal.
  Matrix vectors;
};

/// All of a symmetric matrix's, by Householder's reflections and the QL method.
/// If time runs out they are not to be relied on.
Eigenpairs eigenpairsOf(Matrix matrix, RunContext& context);

}  // namespace motif
