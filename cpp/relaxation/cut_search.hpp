#pragma once

#include <array>

#include "relaxation/closeness.hpp"

namespace motif {

/// Looks for the two sides S and T of a violated 2-partition inequality.
class CutSearch {
 public:
  using Place = Closeness::Place;
  using Sides = std::array<std::vector<Place>, 2>;

  explicit CutSearch(const Closeness& closeness);

  /// Grows the sides greedily from two places to at most `cap` in all, and goes on by tabu search until
  /// `patience` steps have gained nothing. Returns whether it has found a cut.
  bool run(Place centre, Place first, Index cap, Index patience);

  /// Disjoint.
  [[nodiscard]] const Sides& best() const { return best_; }
  [[nodiscard]] double work() const { return work_; }

 private:
  /// Four places, of which some are close to a member.
  struct Touched {
    /// Each one's closeness to S, less its closeness to T.
    Floats pull;
    /// Huge for those that may not join.
    Floats barred;
    Index number;
  };

  struct Move {
    /// What the violation gains.
    float gain;
    Place place = noIndex;
    Index side = 0;
    bool joins = false;
  };

  [[nodiscard]] Index memberCount() const { return static_cast<Index>(sides_[0].size() + sides_[1].size()); }
  Touched& touch(Index number);
  void bar(Place place, bool barred);
  [[nodiscard]] Move bestJoining(Index side) const;
  [[nodiscard]] Move bestLeaving(Index side) const;
  void make(const Move& move);
  bool makeIfGaining(const Move& move);
  bool keepIfBest();
  void wander(Index patience);

  const Closeness& closeness_;
  /// Where each block stands in `touched_`.
  std::vector<Index> slots_;
  std::vector<Touched> touched_;
  Index touchedCount_ = 0;
  Index cap_ = 0;
  Sides sides_;
  float violation_ = 0;
  /// The latest moves of the tabu search, which may not be undone yet.
  std::vector<Move> recent_;
  Sides best_;
  float bestViolation_ = 0;
  double work_ = 0;
};

}  // namespace motif
