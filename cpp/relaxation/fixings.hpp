#pragma once

#include <vector>

#include "relaxation/ascent.hpp"

namespace motif {

/// The variables that branching and reduced costs have fixed, in order, so that they can be undone.
class Fixings {
 public:
  struct Fixing {
    Index variable;
    bool split;
  };

  explicit Fixings(Ascent& ascent) : ascent_(ascent) {}

  [[nodiscard]] Index count() const { return static_cast<Index>(trail_.size()); }
  void fix(Index variable, bool split);
  /// All but the first `skipped`.
  [[nodiscard]] std::vector<Fixing> since(Index skipped) const;
  /// Releases all but the first `kept`.
  void undo(Index kept);

  /// Fixes each pair whose other value would lift the last round's bound to the cutoff.
  /// Returns a bound on the partitions that this rules out.
  double fixByReducedCost(double bound, double cutoff);

  /// Fixes what follows by transitivity. False if no partition agrees with the fixings.
  bool propagate();

  /// The clusters that the pairs fixed at 0 form.
  [[nodiscard]] Labels joined() const;

 private:
  [[nodiscard]] bool isFixedAt(Index variable, bool split) const {
    return ascent_.isFixed(variable) && (ascent_.point()[variable] == 1) == split;
  }
  void propagateToTuples();

  Ascent& ascent_;
  std::vector<Index> trail_;
};

}  // namespace motif
