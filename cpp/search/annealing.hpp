#pragma once

#include "dense/matrix.hpp"
#include "model/instance.hpp"
#include "model/labels.hpp"
#include "support/random.hpp"
#include "support/run_context.hpp"

namespace motif {

/// Simulated annealing over single moves, with a table of each vertex's pull towards each cluster. Where most
/// pairs are listed and their signs conflict, there is no coarse structure for the levels to find, and this
/// does far better.
class DenseAnnealer {
 public:
  /// Whether the instance is of that kind, judged by a good partition of it.
  static bool suits(const Instance& instance, const Labels& labels);

  explicit DenseAnnealer(const Instance& instance);

  /// Melts the partition and cools it again.
  Labels anneal(Labels labels, Random& random, RunContext& context) const;

 private:
  /// In units of the root mean square of a vertex's total.
  Matrix coefficients_;
};

}  // namespace motif
