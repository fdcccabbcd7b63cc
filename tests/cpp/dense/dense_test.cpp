#include <catch2/catch.hpp>

#include "dense/definite.hpp"
#include "dense/positive_part.hpp"

namespace motif::test {
namespace {

/// H · diag(values) · H for a random reflection H, whose eigenvalues are therefore the values.
Matrix withEigenvalues(const std::vector<double>& values, const std::vector<double>& mirror) {
  const auto size = static_cast<Index>(values.size());
  const double square = std::inner_product(mirror.begin(), mirror.end(), mirror.begin(), 0.0);
  const auto reflection = [&](Index row, Index column) {
    return (row == column ? 1 : 0) - 2 * mirror[row] * mirror[column] / square;
  };
  Matrix matrix(size, size);
  for (Index row = 0; row < size; ++row) {
    for (Index column = 0; column < size; ++column) {
      double sum = 0;
      for (Index inner = 0; inner < size; ++inner)
        sum += reflection(row, inner) * values[inner] * reflection(inner, column);
      matrix[row][column] = static_cast<float>(sum);
    }
  }
  return matrix;
}

std::vector<double> randomValues(Index size, Random& random) {
  std::vector<double> values(size);
  for (double& value : values) value = 2 * random.unit() - 1.4;
  return values;
}

TEST_CASE("the positive part is found exactly, and by steps") {
  const Index size = GENERATE(1, 2, 7, 8, 41);
  const bool bySteps = GENERATE(false, true);
  Random random(size);
  std::vector<double> values = randomValues(size, random);
  const std::vector<double> mirror = randomValues(size, random);
  const Matrix matrix = withEigenvalues(values, mirror);
  RunContext context;
  PositivePart part(size, 1);
  for (int step = 0; bySteps && step < 40; ++step) part.follow(matrix, context);
  if (!bySteps) part.findExactly(matrix, context);

  for (double& value : values) value = std::max(0.0, value);
  const Matrix expected = withEigenvalues(values, mirror);
  const Matrix found = part.projection(context);
  for (Index row = 0; row < size; ++row) {
    for (Index column = row; column < size; ++column)
      REQUIRE(found[row][column] == Approx(expected[row][column]).margin(1e-4));
  }
}

TEST_CASE("a lift is proved only if it makes up for the least eigenvalue") {
  const Index size = GENERATE(range(1, 14));
  Random random(size);
  const std::vector<double> values = randomValues(size, random);
  const Matrix matrix = withEigenvalues(values, randomValues(size, random));
  const double needed = -*std::min_element(values.begin(), values.end());
  RunContext context;
  CHECK_FALSE(provenLift(matrix, needed - 1e-5, context));
  CHECK(provenLift(matrix, needed + 1e-5, context).value() == Approx(needed + 1e-5).margin(1e-12));
}

}  // namespace
}  // namespace motif::test
