#include "dense/positive_part.hpp"

#include <algorithm>
#include <cmath>

namespace motif {
namespace {

constexpr Index spareVectors = 12;
constexpr double workPerProduct = 0.035;
constexpr double workPerCube = 0.3;

Matrix countedProduct(const Matrix& left, const Matrix& right, RunContext& context, Part part = Part::whole) {
  context.addWork(workPerProduct * left.height() * left.width() * right.width() /
                  (part == Part::whole ? 1 : 2));
  return multiply(left, right, part);
}

void subtract(Matrix& matrix, const Matrix& other) {
  addMultiple(matrix.vectors(0), -1, other.vectors(0), matrix.height() * matrix.stride());
}

/// Gram and Schmidt's method. It drops the rows that depend on earlier ones.
void orthonormalise(Matrix& rows, RunContext& context) {
  const Index count = rows.stride();
  Index kept = 0;
  for (Index row = 0; row < rows.height(); ++row) {
    Floats* vector = rows.vectors(kept);
    if (kept < row) std::copy_n(rows.vectors(row), count, vector);
    const float before = dot(vector, vector, count);
    for (Index earlier = 0; earlier < kept; ++earlier)
      addMultiple(vector, -dot(vector, rows.vectors(earlier), count), rows.vectors(earlier), count);
    const float after = dot(vector, vector, count);
    if (!(after > 1e-4F * before + 1e-20F)) continue;
    scale(vector, 1 / std::sqrt(after), count);
    ++kept;
  }
  context.addWork(0.08 * rows.height() * rows.height() * rows.width());
  rows.setHeight(kept);
}

}  // namespace

Index PositivePart::rank() const {
  return static_cast<Index>(
      std::count_if(leading_.values.begin(), leading_.values.end(), [](float value) { return value > 0; }));
}

void PositivePart::follow(const Matrix& matrix, RunContext& context) {
  const Index size = matrix.height();
  Matrix basis = std::move(leading_.vectors);
  // Rounding wears the vectors' orthogonality away.
  orthonormalise(basis, context);
  Matrix images = countedProduct(basis, matrix, context);
  const Matrix columns = basis.transposed();

  Matrix directions = images;
  directions.setHeight(images.height() + spareVectors / 2);
  for (Index row = images.height(); row < directions.height(); ++row) {
    for (Index column = 0; column < size; ++column)
      directions[row][column] = static_cast<float>(random_.unit() - 0.5);
  }
  for (Index row = 0; row < images.height(); ++row) {
    addMultiple(directions.vectors(row), -dot(images.vectors(row), basis.vectors(row), basis.stride()),
                basis.vectors(row), basis.stride());
  }
  subtract(directions, countedProduct(countedProduct(directions, columns, context), basis, context));
  orthonormalise(directions, context);
  directions.setHeight(std::min(directions.height(), size - basis.height()));
  basis.appendRows(directions);
  images.appendRows(countedProduct(directions, matrix, context));

  Matrix small = countedProduct(basis, images.transposed(), context, Part::upperTriangle);
  small.mirror();
  findExactly(small, context);
  leading_.vectors = countedProduct(leading_.vectors, basis, context);
}

void PositivePart::findExactly(const Matrix& matrix, RunContext& context) {
  context.addWork(workPerCube * matrix.height() * matrix.height() * matrix.height());
  leading_ = eigenpairsOf(matrix, context);
  const Index kept = std::min(matrix.height(), rank() + spareVectors);
  leading_.values.resize(kept);
  leading_.vectors.setHeight(kept);
}

Matrix PositivePart::projection(RunContext& context) const {
  Matrix factor = leading_.vectors;
  factor.setHeight(rank());
  for (Index row = 0; row < factor.height(); ++row)
    scale(factor.vectors(row), std::sqrt(leading_.values[row]), factor.stride());
  return countedProduct(factor.transposed(), factor, context, Part::upperTriangle);
}

}  // namespace motif
