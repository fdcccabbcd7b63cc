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

  /// Keeps the line only if it wins somewhere, by more than rounding.
  void add(Line line);

  /// In the order in which they win.
  [[nodiscard]] const std::vector<Line>& lines() const { return lines_; }
  /// Where a line starts to win; 1 for `lines().size()`.
  [[nodiscard]] double boundary(Index line) const;

 private:
  std::vector<Line> lines_;
};

}  // namespace motif
