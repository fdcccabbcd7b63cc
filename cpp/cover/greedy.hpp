#pragma once

#include <span>

#include "cover/elements.hpp"
#include "support/run_context.hpp"

namespace motif::cover {

/// Cliques, and how many of them hold each element.
class PartialCover {
 public:
  PartialCover(const Elements& elements, RunContext& context);

  [[nodiscard]] const Groups& cliques() const { return cliques_; }
  [[nodiscard]] Index uncoveredCount() const { return uncoveredCount_; }

  /// Keeps the clique if it covers something new.
  void offer(std::span<const Vertex> clique);
  /// Grows a clique around each element that is still uncovered, in this order. It finishes even if the time
  /// is up, since half a cover is of no use.
  void complete(std::span<const Element> order);
  /// Drops the cliques that others have made needless.
  void prune();

 private:
  void growAround(Element seed);
  void admit(Vertex vertex);

  const Elements& elements_;
  RunContext& context_;
  Groups cliques_;
  std::vector<Index> holders_;
  Index uncoveredCount_;
  IndexSet clique_;
  IndexSet candidates_;
  /// For each candidate, how many uncovered elements it would bring into the clique.
  std::vector<Index> gains_;
};

/// The size of a set of elements of which no two fit in one clique, picked in this order. A lower bound.
Index packingBound(const Elements& elements, std::span<const Element> order, RunContext& context);

}  // namespace motif::cover
