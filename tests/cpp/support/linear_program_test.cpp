#include "support/linear_program.hpp"

#include <catch2/catch.hpp>

#include "support/error.hpp"

namespace motif {
namespace {

/// At most one of each two of three columns: the relaxation takes half of each.
std::vector<LinearRow> oddCycle() {
  return {{{{0, 1}, {1, 1}}, 1}, {{{1, 1}, {2, 1}}, 1}, {{{0, 1}, {2, 1}}, 1}};
}

double solveOddCycle() {
  RunContext context;
  LinearProgram program(std::vector<double>{-1, -1, -1});
  program.addRows(oddCycle());
  REQUIRE(program.solve(context) == LinearProgram::Status::optimal);
  return program.dualBound();
}

template <typename Action>
std::optional<ErrorCode> failureOf(Action action) {
  try {
    LinearProgram program(std::vector<double>{-1, -1, -1});
    action(program);
  } catch (const Error& error) {
    return error.code();
  }
  return std::nullopt;
}

TEST_CASE("branching asks for lazy rows before it accepts a point") {
  RunContext context;
  LinearProgram program(std::vector<double>{-1, -1.5, -1});
  BranchOptions options;
  options.separate = [](std::span<const double> x) {
    std::vector<LinearRow> rows = oddCycle();
    std::erase_if(
        rows, [&](const LinearRow& row) { return x[row.terms[0].column] + x[row.terms[1].column] < 1.001; });
    return rows;
  };
  const BranchOutcome outcome = program.branchAndCut(options, context);
  CHECK(outcome.point == std::vector<double>{0, 1, 0});
  CHECK(outcome.lowerBound == Approx(-1.5));
}

TEST_CASE("a fatal error in GLPK is an exception, and the next program works") {
  const std::vector<LinearRow> repeatedColumn{{{{0, 1}, {0, 1}}, 1}};
  CHECK(failureOf([&](LinearProgram& program) { program.addRows(repeatedColumn); }) ==
        ErrorCode::solverFailed);
  CHECK(solveOddCycle() == Approx(-1.5));

  CHECK(failureOf([&](LinearProgram& program) {
          RunContext context;
          BranchOptions options;
          options.separate = [](std::span<const double>) -> std::vector<LinearRow> {
            throw Error(ErrorCode::tooLarge, "from a callback");
          };
          program.branchAndCut(options, context);
        }) == ErrorCode::tooLarge);
  CHECK(solveOddCycle() == Approx(-1.5));
}

TEST_CASE("GLPK running out of memory is an exception, and the next program works") {
  CHECK(failureOf([](LinearProgram& program) {
          program.limitMemory(1);
          program.addRows(std::vector<LinearRow>(50'000, oddCycle().front()));
        }) == ErrorCode::outOfMemory);
  CHECK(solveOddCycle() == Approx(-1.5));
}

}  // namespace
}  // namespace motif
