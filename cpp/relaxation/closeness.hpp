#pragma once

#include "relaxation/separation.hpp"
#include "support/simd.hpp"

namespace motif {

/// 1 − x for all pairs, without the blocks of four in which it is 0. The vertices are put in an order of
/// their own, with close ones side by side, which makes those blocks few.
class Closeness {
 public:
  using Place = Index;

  struct Block {
    Floats values;
    /// Its places are from `laneCount` times this on.
    Index number;
  };

  Closeness(const Variables& variables, const Point& point);

  [[nodiscard]] Index placeCount() const { return static_cast<Index>(vertices_.size()); }
  [[nodiscard]] Index blockCount() const { return (placeCount() + laneCount - 1) / laneCount; }
  [[nodiscard]] Vertex vertexAt(Place place) const { return vertices_[place]; }
  [[nodiscard]] std::span<const Block> around(Place place) const { return blocks_[place]; }
  /// The places that are neither clearly with this one nor apart from it.
  [[nodiscard]] std::span<const Place> undecided(Place place) const { return undecided_[place]; }

 private:
  std::vector<Vertex> vertices_;
  Buckets<Block> blocks_;
  Buckets<Place> undecided_;
};

}  // namespace motif
