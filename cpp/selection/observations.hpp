#pragma once

#include <optional>

#include "model/pair_weights.hpp"

namespace motif {

/// A graph's edges as evidence: outlying weights are capped, and uneven ones count as fewer observations.
class Observations {
 public:
  /// The pairs must outlive this, have an edge, and none of negative weight.
  explicit Observations(const PairWeights& pairs);
  Observations(const Observations&) = delete;
  Observations& operator=(const Observations&) = delete;
  Observations(Observations&&) = delete;
  Observations& operator=(Observations&&) = delete;
  ~Observations() = default;

  /// With the weights capped.
  [[nodiscard]] const PairWeights& pairs() const { return cappedPairs_ ? *cappedPairs_ : given_; }
  /// How many equal edges would give a share of the weight as precisely.
  [[nodiscard]] double count() const { return count_; }

 private:
  const PairWeights& given_;
  std::optional<Graph> cappedGraph_;
  std::optional<PairWeights> cappedPairs_;
  double count_;
};

}  // namespace motif
