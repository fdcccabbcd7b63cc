#pragma once

#include <limits>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "overlap/assignment.hpp"
#include "overlap/problem.hpp"
#include "support/run_context.hpp"

namespace motif::overlap {

/// A problem's cost, and how it changes when a vertex joins a community. It watches one assignment.
class Objective {
 public:
  static constexpr double noFloor = -std::numeric_limits<double>::infinity();

  virtual ~Objective() = default;

  /// Prepares `gain` for this vertex, until the assignment changes. Returns communities that it is not in,
  /// among them all that it would gain by joining.
  virtual std::span<const Community> survey(Vertex vertex) = 0;

  /// What the cost falls by if the surveyed vertex joins a community that it is not in. If that is at most
  /// `floor`, any value up to `floor` may be returned instead.
  virtual double gain(Community community, double floor) = 0;

  /// From scratch.
  virtual double cost() = 0;
};

std::unique_ptr<Objective> intersectionObjective(const Problem& problem, const Assignment& assignment,
                                                 RunContext& context);
std::unique_ptr<Objective> jaccardObjective(const Problem& problem, const Assignment& assignment,
                                            RunContext& context);

inline std::unique_ptr<Objective> objectiveOf(const Problem& problem, const Assignment& assignment,
                                              RunContext& context) {
  const bool isJaccard = problem.similarity == SetSimilarity::jaccard;
  return (isJaccard ? jaccardObjective : intersectionObjective)(problem, assignment, context);
}

/// A sum per community, of which few are touched between one clearing and the next.
class CommunitySums {
 public:
  explicit CommunitySums(Index communityCount) : sums_(communityCount), touched_(1, communityCount) {}

  [[nodiscard]] double operator[](Community community) const { return sums_[community]; }

  /// Adds to each community in one word of a bitset.
  void add(Word communities, Index wordIndex, double amount) {
    touched_[0][wordIndex] |= communities;
    forEachBit(communities, wordIndex, [&](Community community) { sums_[community] += amount; });
  }

  /// Lists the communities that were added to. Call it once between clearings.
  std::span<const Community> close() {
    for (Index word = 0; word < touched_.width(); ++word) {
      forEachBit(std::exchange(touched_[0][word], 0), word,
                 [&](Community found) { listed_.push_back(found); });
    }
    return listed_;
  }

  void clear() {
    for (const Community community : listed_) sums_[community] = 0;
    listed_.clear();
  }

 private:
  std::vector<double> sums_;
  BitMatrix touched_;
  std::vector<Community> listed_;
};

}  // namespace motif::overlap
