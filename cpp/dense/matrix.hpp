#pragma once

#include <vector>

#include "support/simd.hpp"
#include "support/types.hpp"

namespace motif {

/// Floats, row by row. Rows and columns are padded with zeros to whole tiles.
class Matrix {
 public:
  static constexpr Index tileHeight = 4;
  static constexpr Index tileWidth = 2 * laneCount;

  Matrix() = default;
  Matrix(Index height, Index width);

  [[nodiscard]] Index height() const { return height_; }
  [[nodiscard]] Index width() const { return width_; }
  /// The vectors in a row, with its padding.
  [[nodiscard]] Index stride() const { return stride_; }

  [[nodiscard]] Floats* vectors(Index row) { return values_.data() + row * stride_; }
  [[nodiscard]] const Floats* vectors(Index row) const { return values_.data() + row * stride_; }
  [[nodiscard]] float* operator[](Index row) { return reinterpret_cast<float*>(vectors(row)); }
  [[nodiscard]] const float* operator[](Index row) const {
    return reinterpret_cast<const float*>(vectors(row));
  }

  /// Drops the last rows, or appends rows of zeros.
  void setHeight(Index height);
  void appendRows(const Matrix& other);
  [[nodiscard]] Matrix transposed() const;
  /// Copies what is above the diagonal to below it.
  void mirror();

 private:
  Index height_ = 0;
  Index width_ = 0;
  Index stride_ = 0;
  std::vector<Floats> values_;
};

enum class Part { whole, upperTriangle };

/// With `upperTriangle`, what lies below the diagonal may be left out.
Matrix multiply(const Matrix& left, const Matrix& right, Part part = Part::whole);

// On rows of `count` vectors.
float dot(const Floats* first, const Floats* second, Index count);
void addMultiple(Floats* sum, float factor, const Floats* term, Index count);
void scale(Floats* row, float factor, Index count);

}  // namespace motif
