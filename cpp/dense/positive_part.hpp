#pragma once

#include "dense/eigen.hpp"
#include "support/random.hpp"
#include "support/run_context.hpp"

namespace motif {

/// Follows the positive eigenpairs of a symmetric matrix that changes slowly. It keeps a few beyond them.
class PositivePart {
 public:
  PositivePart(Index size, std::uint64_t seed) : leading_{{}, Matrix(0, size)}, random_(seed) {}

  /// One step of block steepest ascent from the last vectors.
  void follow(const Matrix& matrix, RunContext& context);
  /// Finds them all, at the cost of some ten steps.
  void findExactly(const Matrix& matrix, RunContext& context);
  /// The upper triangle of the nearest positive semidefinite matrix, as far as it is known.
  [[nodiscard]] Matrix projection(RunContext& context) const;

 private:
  [[nodiscard]] Index rank() const;

  Eigenpairs leading_;
  Random random_;
};

}  // namespace motif
