#pragma once

#include "overlap/annealer.hpp"
#include "overlap/best_assignment.hpp"
#include "overlap/community_moves.hpp"

namespace motif::overlap {

/// Annealing, then whole-community moves, from one start after another.
class Schedule {
 public:
  Schedule(const Problem& problem, Index communityCount, bool allowUnassigned, Stage stage,
           RunContext& context);

  /// The work that one restart is usually given.
  static double restartWork(const Problem& problem, Index communityCount);
  /// The effort that keeps the search interactive on this problem.
  static Index defaultRestarts(const Problem& problem, Index communityCount);

  /// The first restart begins with the first M of `start`.
  void run(Groups start, Index restarts, double workEach);

  [[nodiscard]] const BestAssignment& best() const { return best_; }

 private:
  void startFrom(Groups start, double work);
  void improve(double heat, double work);
  void anneal(double heat, double work);
  void descend(double work);
  void rearrange(double work);
  void record(double temperature);
  bool isFinished();

  const Problem& problem_;
  RunContext& context_;
  Annealer annealer_;
  CommunityMoves moves_;
  BestAssignment best_;
  double startWork_;
  double plannedWork_ = 1;
};

}  // namespace motif::overlap
