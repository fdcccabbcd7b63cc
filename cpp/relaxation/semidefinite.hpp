#pragma once

#include "dense/positive_part.hpp"
#include "relaxation/ascent.hpp"

namespace motif {

/// Strengthens the LP by the fact that Y, the 0/1 matrix of who is with whom, is positive semidefinite.
///
/// For any such matrix S, ⟨S, Y⟩ ≥ 0 may be taken off the cost. S comes from the alternating direction
/// method of multipliers, between the LP's rows and the semidefinite cone. As in the ascent, the iteration is
/// inexact and in floats, and only the bound is taken with care.
class Semidefinite {
 public:
  /// Goes on from the ascent's rows and fixings, with a variable for every pair.
  Semidefinite(Ascent ascent, const Labels& incumbent, RunContext& context);

  void iterate(bool withCuts);
  double bound();
  /// Of one `bound`, which is about that of eight iterations.
  static double boundWork(double vertexCount) { return 0.45 * vertexCount * vertexCount * vertexCount; }

  [[nodiscard]] const Ascent& ascent() const { return ascent_; }

 private:
  template <typename Visit>
  void forEachPair(Visit visit) const {
    const Variables& variables = ascent_.variables();
    for (Index pair = variables.tupleCount(); pair < variables.count(); ++pair) {
      const auto [low, high] = variables.ends(pair);
      visit(pair, low, high, scales_[low] * scales_[high]);
    }
  }
  void moveTowardsPoint(float share);

  Ascent ascent_;
  RunContext& context_;
  Random random_;
  /// The matrices are scaled by these on both sides, so that heavy vertices count for more.
  std::vector<float> scales_;
  float penalty_ = 1;
  /// Its positive part is `projection_`, the estimate of Y. Its negative part is −S over the penalty.
  Matrix iterate_;
  Matrix projection_;
  PositivePart positivePart_;
  Index iterationCount_ = 0;
};

}  // namespace motif
