#pragma once

#include "model/instance.hpp"
#include "model/labels.hpp"
#include "support/run_context.hpp"

namespace motif {

/// The upper side of a proof: it keeps the best partition, and hears how the lower side is doing.
class Incumbent {
 public:
  virtual ~Incumbent() = default;

  [[nodiscard]] virtual const Labels& labels() const = 0;
  /// A bound of this much proves the partition optimal. It never rises.
  [[nodiscard]] virtual double cutoff() const = 0;
  /// Keeps the partition if it is better.
  virtual void offer(Labels labels) = 0;
  /// Searches onward from a rounded LP point.
  virtual void searchFrom(Labels labels) = 0;
  virtual void onBound(double bound, bool branching) = 0;
};

/// Raises a lower bound until it reaches the cutoff, the context's work passes the limit, or time is up:
/// by ascent on the paper's LP, then with cuts and reduced-cost fixing, then by branching, with GLPK for
/// the nodes that have few variables left. With a finite limit it also stops once more work looks futile.
///
/// The instance lists all its tuples, and its offset is left out. It is scaled: see `tolerance::scaledCost`.
double branchAndCut(const Instance& instance, Incumbent& incumbent, double workLimit, RunContext& context);

}  // namespace motif
