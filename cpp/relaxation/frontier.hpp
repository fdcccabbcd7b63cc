#pragma once

#include <cmath>
#include <memory>
#include <vector>

#include "relaxation/fixings.hpp"

namespace motif {

/// The open nodes of a tree. The one of least bound is taken first, so the tree's bound rises as it grows.
class Frontier {
 public:
  /// Replaces the current node by its two children. The one that joins the pair gets the number, and the
  /// other the next.
  void branch(Index pair, double bound, const Ascent& ascent, const Fixings& fixings, Index number);
  /// Makes another node the current one, and returns its bound. There must be one.
  double advance(Ascent& ascent, Fixings& fixings);

  [[nodiscard]] Index currentNumber() const { return current_.number; }
  [[nodiscard]] bool empty() const { return open_.empty(); }
  /// The least of the open nodes.
  [[nodiscard]] double bound() const { return bound_; }

 private:
  /// Where the iteration stood in a node. It counts its own size while it lives.
  struct Snapshot {
    Snapshot(Ascent::State saved, double& total);
    ~Snapshot() { totalBytes -= bytes; }
    Snapshot(const Snapshot&) = delete;
    Snapshot& operator=(const Snapshot&) = delete;

    Ascent::State state;
    double bytes;
    double& totalBytes;
  };

  /// The fixings that a node added to those above it.
  struct Path {
    std::shared_ptr<const Path> above;
    std::vector<Fixings::Fixing> fixings;
    /// With those above.
    Index length;
  };

  struct Node {
    double bound;
    Index number;
    Fixings::Fixing decision;
    std::shared_ptr<const Path> path;
    /// Its parent's, or an earlier ancestor's if memory was short.
    std::shared_ptr<const Snapshot> snapshot;
  };

  double savedBytes_ = 0;
  std::vector<Node> open_;
  Node current_{};
  double bound_ = HUGE_VAL;
};

}  // namespace motif
