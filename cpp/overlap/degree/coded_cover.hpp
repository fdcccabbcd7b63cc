#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "overlap/assignment.hpp"
#include "overlap/degree/evidence.hpp"
#include "support/run_context.hpp"

namespace motif::overlap {

/// A cover, and the length in nats of the graph's description by it, which docs/overlap.md defines.
///
/// It changes one vertex at a time: `lift` it out of its communities, compare the `lengthWith` some choices
/// of them, and `place` it.
class CodedCover {
 public:
  /// A set of the lifted vertex's `options`, a bit for each.
  using Choice = std::uint64_t;
  static constexpr Index maxOptions = 63;
  static constexpr Index maxMemberships = 24;

  /// Starts with no community. A vertex of degree k in t communities pays `sharingCharge` · k · ln t.
  CodedCover(const Evidence& evidence, double sharingCharge, RunContext& context);

  [[nodiscard]] const Evidence& evidence() const { return evidence_; }
  [[nodiscard]] double length() const { return lengthAt(totals_); }
  /// Of those that have a member.
  [[nodiscard]] Index count() const { return totals_.communities; }
  /// Communities are numbered below this.
  [[nodiscard]] Index capacity() const { return static_cast<Index>(tallies_.size()); }
  [[nodiscard]] Index size(Community community) const { return tallies_[community].size; }
  /// The sum of its members' shares of their degrees.
  [[nodiscard]] double volume(Community community) const { return tallies_[community].volume; }
  [[nodiscard]] const std::vector<Community>& of(Vertex vertex) const { return memberships_[vertex]; }
  [[nodiscard]] bool has(Vertex vertex, Community community) const;
  /// Whether some community does.
  [[nodiscard]] bool holdsBoth(Vertex first, Vertex second) const;
  /// Ascending.
  std::vector<Vertex> members(Community community);
  /// Largest first.
  [[nodiscard]] Groups groups() const;

  /// A community without members.
  Community vacancy();
  /// Starts again from these communities, which keep their numbers.
  void load(const Groups& groups);
  void assign(Vertex vertex, std::span<const Community> communities);

  /// Its options are its own communities, in order, and then the `offers` most promising of its neighbours'.
  /// Returns the choice that it had.
  Choice lift(Vertex vertex, Index offers);
  [[nodiscard]] const std::vector<Community>& options() const { return options_; }
  double lengthWith(Choice choice);
  void place(Choice choice);

 private:
  struct Tally {
    Index size = 0;
    double volume = 0;
    /// The evidence that it is credited with, and what chance would give it.
    double seen = 0;
    double expected = 0;
    double saving = 0;
  };
  struct Totals {
    Index communities = 0;
    Index memberships = 0;
    Index assigned = 0;
    /// The sum of the assigned vertices' degrees.
    double volume = 0;
    /// Among them, and credited to no community.
    double seen = 0;
    double expected = 0;
    /// The terms of the length that belong to one community, vertex or link.
    double local = 0;
  };
  /// Links from the lifted vertex to neighbours that are in just these options.
  struct Bundle {
    Choice options = 0;
    double weight = 0;
    /// The sum of weight · ln(the neighbour's number of communities).
    double dilution = 0;
  };

  void addOffers(Vertex vertex, Index offers);
  void survey(Vertex vertex);
  /// The totals after the lifted vertex joins (1) or leaves (−1). The tallies change only if it `commits`.
  Totals shifted(Choice choice, int step, bool commits);
  [[nodiscard]] double lengthAt(const Totals& totals) const;
  [[nodiscard]] double logBinomial(Index total, Index part) const;

  const Evidence& evidence_;
  double sharingCharge_;
  RunContext& context_;
  /// ln k and ln k!, for every count that can arise.
  std::vector<double> logs_{0};
  std::vector<double> logFactorials_{0};
  double rateLength_;

  std::vector<std::vector<Community>> memberships_;
  /// May hold repeats and former members, until `members` is asked.
  Groups joiners_;
  std::vector<Tally> tallies_;
  Totals totals_;
  Community lastVacancy_ = 0;

  Vertex lifted_ = 0;
  /// The weight of its links to assigned vertices.
  double reach_ = 0;
  std::vector<Community> options_;
  /// One for each option alone, and then one for each neighbour that is in several.
  std::vector<Bundle> bundles_;
  /// By community, and 0 between uses.
  std::vector<Choice> bits_;
  std::vector<double> pulls_;
  std::vector<Community> pulling_;
};

}  // namespace motif::overlap
