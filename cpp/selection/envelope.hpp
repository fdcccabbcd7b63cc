#pragma once

#include <vector>

#include "model/labels.hpp"

namespace motif {

/// The lower envelope of partitions' costs along one parameter, with positions from 0 to 1.
///
/// A cost is not linear in the parameter, but the difference of two costs is. So each partition can stand
/// for the line between its costs at the two ends.
class Envelope {
 public:
  struct Line {
    Labels labels;
    double start;
    double end;

    [[nodiscard]] double at(double position) const { return start * (1 - position) + end * position; }
  };

  /// Costs that differ by less than the share `tie` are equal.
  explicit Envelope(double tie = 0) : tie_(tie) {}

  /// Keeps the line only if it wins somewhere.
  void add(Line line);

  /// In the order in which they win.
  [[nodiscard]] const std::vector<Line>& lines() const { return lines_; }
  /// Where a line starts to win; 1 for `lines().size()`.
  [[nodiscard]] double boundary(Index line) const;

 private:
  [[nodiscard]] bool beats(const Line& challenger, const Line& holder, double position) const;

  double tie_;
  std::vector<Line> lines_;
};

}  // namespace motif
