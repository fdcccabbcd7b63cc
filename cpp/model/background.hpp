#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "model/labels.hpp"

namespace motif {

/// The null model: how much two vertices repel if no coefficient is listed for them.
///
/// The repulsion is bilinear in the vertices' sizes, so a set of vertices acts as one vertex of their total
/// size, and non-edges are never stored. Solvers rely on nothing else.
class Background {
 public:
  /// What one vertex sends meets what the other receives. Without directions or sides the two are equal.
  struct Size {
    double out = 0;
    double in = 0;

    void operator+=(const Size& other) { *this = {out + other.out, in + other.in}; }
    void operator-=(const Size& other) { *this = {out - other.out, in - other.in}; }
    bool operator==(const Size&) const = default;
    [[nodiscard]] double larger() const { return std::max(out, in); }
  };

  Background() = default;
  /// A pair repels by strength · size · size. None of them is negative.
  Background(double strength, const std::vector<double>& sizes);
  /// A pair repels by strength · (out · in + in · out). None of them is negative.
  static Background directed(double strength, std::vector<Size> sizes);

  [[nodiscard]] Index vertexCount() const { return static_cast<Index>(sizes_.size()); }
  [[nodiscard]] Size sizeOf(Vertex vertex) const { return sizes_[vertex]; }
  [[nodiscard]] bool repels() const { return strength_ > 0; }

  /// Between two disjoint sets of these sizes.
  [[nodiscard]] double repulsion(Size first, Size second) const {
    return strength_ * (first.out * second.in + first.in * second.out);
  }
  [[nodiscard]] double coefficient(Vertex first, Vertex second) const {
    return -repulsion(sizes_[first], sizes_[second]);
  }
  /// No pair repels more.
  [[nodiscard]] double largestRepulsion() const;
  /// A number of which every pair's repulsion is a whole multiple, if the sizes show one.
  [[nodiscard]] std::optional<double> unit() const;
  /// True only if every third vertex repels these two in one and the same ratio, without rounding.
  [[nodiscard]] bool areProportional(Vertex first, Vertex second) const;

  /// Its vertex i is `vertices[i]`.
  [[nodiscard]] Background restrictedTo(std::span<const Vertex> vertices) const;
  /// One vertex for each of the `count` clusters.
  [[nodiscard]] Background merged(const Labels& labels, Index count) const;
  void rescale(double factor) { strength_ *= factor; }

 private:
  double strength_ = 0;
  std::vector<Size> sizes_;
};

}  // namespace motif
