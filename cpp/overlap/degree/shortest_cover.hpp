#pragma once

#include <functional>
#include <vector>

#include "overlap/degree/regrouper.hpp"

namespace motif::overlap {

/// The search for the cover that gives the shortest description.
class ShortestCover {
 public:
  /// Told of the cover as the search goes on, with the fraction that is done. `isFinished` marks the one that
  /// a restart ends with.
  using Listener = std::function<void(const CodedCover&, double fraction, bool isFinished)>;

  ShortestCover(const Evidence& evidence, double sharingCharge, bool allowUnassigned, Listener listener,
                RunContext& context);
  ShortestCover(const ShortestCover&) = delete;
  ShortestCover& operator=(const ShortestCover&) = delete;

  /// The effort that keeps the search interactive.
  static Index defaultRestarts(const Evidence& evidence);

  /// The charge that suits the graph, from 0 to 1, going by the cover that grows from `start` without one.
  static double defaultSharingCharge(const Evidence& evidence, const Groups& start, RunContext& context);

  /// Forgets earlier runs. `start` must hold every active vertex, unless they may be unassigned.
  void run(const Groups& start, Index most, Index restarts);
  /// Takes the cover that says nothing if it is no longer than the best, and returns whether it did. That is
  /// one community of all vertices, or none if they may be unassigned.
  bool preferNothing();

  /// Largest first.
  [[nodiscard]] const Groups& best() const { return best_; }
  [[nodiscard]] double bestLength() const { return bestLength_; }
  /// For each member of each of the best communities, what the length rises by if the vertex leaves, for a
  /// neighbour's community or for none.
  std::vector<double> strengths();

 private:
  void improve(Index most, double from, double to);
  /// Returns whether the present cover is the best so far.
  bool offer(double fraction);

  bool allowUnassigned_;
  Listener listener_;
  RunContext& context_;
  CodedCover cover_;
  Mover mover_;
  Regrouper regrouper_;
  Groups best_;
  double bestLength_ = 0;
};

}  // namespace motif::overlap
