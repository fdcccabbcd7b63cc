#pragma once

#include <deque>
#include <memory>
#include <span>
#include <vector>

#include "overlap/assignment.hpp"
#include "overlap/objective.hpp"
#include "overlap/problem.hpp"
#include "support/random.hpp"
#include "support/run_context.hpp"

namespace motif::overlap {

/// An assignment, its running cost, and the moves of single vertices.
///
/// There is one move: a vertex gives up one of its communities or none, then takes one or none, drawn with
/// probability proportional to exp(gain / temperature). That is a flip or a swap, chosen among all at once.
class Annealer {
 public:
  Annealer(const Problem& problem, Index communityCount, bool allowUnassigned, RunContext& context);
  Annealer(const Annealer&) = delete;
  Annealer& operator=(const Annealer&) = delete;

  [[nodiscard]] const Problem& problem() const { return problem_; }
  [[nodiscard]] const Assignment& assignment() const { return assignment_; }
  [[nodiscard]] double cost() const { return cost_; }
  /// What a typical pair has at stake, with its triples: the scale of temperatures.
  [[nodiscard]] double unit() const { return unit_; }
  /// Costs closer than this are equal.
  [[nodiscard]] double tolerance() const { return 1e-9 * unit_; }
  [[nodiscard]] Random& random() { return random_; }

  /// Starts from these communities. A vertex that needs one and has none takes its best.
  void load(const Groups& groups);
  /// One move for each vertex.
  void pass(double temperature);
  /// Joins or leaves, whatever the cost, and marks the vertex and its neighbours for `settle`.
  void force(Vertex vertex, Community community);
  /// Takes the best move of marked vertices until none gains or the work passes the limit. Even then, every
  /// vertex that needs a community ends with one.
  void settle(double workLimit);
  /// Settles all vertices, until no flip or swap gains.
  void descend(double workLimit);
  /// Whether the work has passed the limit, or the time is up.
  bool isSpent(double workLimit) { return context_.work() > workLimit || outOfTime(); }

  /// `rollBack` undoes all that `force` and `settle` did since `checkpoint`.
  void checkpoint();
  void rollBack();

 private:
  struct Flip {
    Vertex vertex;
    Community community;
  };

  /// `released` may be `noIndex`. Returns what it took instead, which may be the same or `noIndex`.
  Community move(Vertex vertex, Community released, double temperature);
  bool improve(Vertex vertex, Community released);
  [[nodiscard]] bool needsCommunity(Vertex vertex) const;
  double noise(double temperature);
  void mark(Vertex vertex);
  void markAround(Vertex vertex);
  bool outOfTime();

  const Problem& problem_;
  bool allowUnassigned_;
  RunContext& context_;
  Random random_;
  Assignment assignment_;
  std::unique_ptr<Objective> objective_;
  double cost_ = 0;
  double unit_;
  std::vector<double> gumbelQuantiles_;
  std::vector<bool> isActive_;
  std::deque<Vertex> marked_;
  std::vector<bool> isMarked_;
  std::vector<Community> own_;
  std::vector<Flip> journal_;
  double checkpointCost_ = 0;
  double nextClockWork_ = 0;
};

}  // namespace motif::overlap
