#pragma once

#include <vector>

#include "model/labels.hpp"
#include "model/model.hpp"

namespace motif {

/// How many nats longer a graph's description is by way of a partition than without, or 0 if it is not
/// shorter. Less is better. docs/model.md derives it.
struct DescriptionLength {
  /// With the partition charged a second time, but for its near-cliques: other real groups are not uniform
  /// inside, and their grain would pass for groups.
  double strict = 0;
  /// Decides where the structure is too faint for any partition to pay twice.
  double plain = 0;

  bool operator==(const DescriptionLength&) const = default;
  bool operator<(const DescriptionLength& other) const {
    return strict != other.strict ? strict < other.strict : plain < other.plain;
  }
};

/// Judges partitions alike whatever parameters they were found under.
class Criterion {
 public:
  /// The model must outlive this, and have an edge.
  explicit Criterion(const Model& model);

  [[nodiscard]] DescriptionLength lengthOf(const Labels& labels) const;

 private:
  /// A motif that is meant to be kept whole.
  struct Witness {
    Index motif;
    /// How many independent observations its occurrences count as.
    double observations;
    /// Each vertex's share of the places in its occurrences.
    std::vector<double> shares;
  };

  [[nodiscard]] double motifSaving(const Witness& witness, const Labels& labels) const;

  const Model& model_;
  std::vector<Witness> witnesses_;
};

}  // namespace motif
