#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "graph/graph.hpp"
#include "graph/pattern.hpp"
#include "support/random.hpp"

namespace motif {

/// Finds each occurrence of a pattern once, by backtracking. Symmetries are broken as by Grochow and Kellis,
/// in favour of the vertex of higher degree, which keeps hubs from being scanned once for each neighbour.
class Matcher {
 public:
  /// Gets the vertices in the order of the pattern's. Returns whether to go on.
  using Visit = std::function<bool(std::span<const Vertex>)>;
  /// Gets the number of steps so far, every million or so. Returns whether to go on.
  using Watch = std::function<bool(double steps)>;

  struct Estimate {
    double occurrences = 0;
    /// What `run` would take.
    double steps = 0;
  };

  /// Both must outlive the matcher.
  Matcher(const Graph& graph, const Pattern& pattern);

  /// Returns false if it was stopped.
  bool run(const Visit& visit, const Watch& watch);

  /// Knuth's unbiased estimate of a backtracking tree, from random descents. Takes milliseconds.
  Estimate estimate();

 private:
  /// The demands on the vertex that is placed at one depth.
  struct Level {
    /// Its place in the pattern.
    Index role = 0;
    Index degree = 0;
    /// Its relation to each earlier vertex, two bits apiece.
    std::uint8_t relations = 0;
    /// An earlier depth whose vertex must outrank it.
    Index outrankedBy = noIndex;
  };

  void plan();
  [[nodiscard]] Vertex anchorOf(Index depth) const;
  [[nodiscard]] bool fits(Index depth, Vertex vertex) const;
  void place(Index depth, Vertex vertex);
  void lift(Index depth);
  bool extend(Index depth, const Visit& visit, const Watch& watch);
  void descend(Index depth, double multiplicity, Random& random, Estimate& total);

  const Graph& graph_;
  const Pattern& pattern_;
  std::array<Level, Pattern::maxSize> levels_{};
  /// By depth.
  Pattern::Placement placed_{};
  /// Each vertex's relation to the placed ones, at the bits in `marked_`. The other bits are looked up.
  std::vector<std::uint8_t> marks_;
  std::uint8_t marked_ = 0;
  double steps_ = 0;
  double nextWatch_ = 0;
};

}  // namespace motif
