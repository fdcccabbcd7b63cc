#pragma once

#include <cstdint>
#include <vector>

#include "search/placement.hpp"
#include "support/random.hpp"
#include "support/run_context.hpp"

namespace motif {

/// Moves nodes to their best clusters, looking only where something has changed.
class LocalMoves {
 public:
  LocalMoves(const Level& level, Labels labels, RunContext& context);

  [[nodiscard]] const Labels& labels() const { return placement_.labels(); }

  /// Looks at every node, and again whenever a neighbour moves. Returns what was saved.
  double settleAll(Random& random);
  /// Until no node gains by moving, not even because clusters have grown or shrunk.
  void settleFully(Random& random);

  /// Forces a random change around one node and settles; takes it all back if the cost has risen.
  /// Returns what was saved.
  double perturb(Random& random);

 private:
  struct Step {
    Vertex node;
    Index from;
  };

  void enqueue(Vertex node);
  void move(Vertex node, Index cluster);
  double force(Vertex node, Index cluster);
  double settle();

  Placement placement_;
  RunContext& context_;
  std::vector<Vertex> queue_;
  std::vector<std::uint16_t> queued_;
  std::vector<Step> history_;
  /// The size of all moved nodes so far, and how far that may rise before each node could change its mind.
  double movedSize_ = 0;
  std::vector<double> safeUntil_;
};

/// One pass of the Leiden scheme: move nodes, refine each cluster into well-joined parts, aggregate the
/// parts, and repeat on the smaller level. Returns what was saved.
double descend(const Level& level, Labels& labels, Random& random, RunContext& context);

}  // namespace motif
