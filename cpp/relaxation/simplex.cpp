#include "relaxation/simplex.hpp"

#include <algorithm>

#include "support/disjoint_sets.hpp"
#include "support/exact_sum.hpp"
#include "support/linear_program.hpp"
#include "support/math.hpp"
#include "support/tolerances.hpp"

namespace motif {
namespace {

constexpr double leastProgress = 1e-4;

/// GLPK's view of the LP: a column for each variable that is free, and constants for the rest.
class Columns {
 public:
  /// All pairs are stored. `point` has the values of the fixed variables.
  template <typename IsFixed>
  Columns(Variables& variables, Point point, IsFixed isFixed)
      : variables_(variables), point_(std::move(point)), columnOf_(variables.count(), noIndex) {
    ExactSum constant;
    for (Index variable = 0; variable < variables.count(); ++variable) {
      const double coefficient = variables.coefficient(variable);
      constant += std::max(0.0, -coefficient) + (isFixed(variable) ? coefficient * point_[variable] : 0);
      if (isFixed(variable)) continue;
      columnOf_[variable] = static_cast<Index>(costs_.size());
      costs_.push_back(coefficient);
    }
    constant_ = static_cast<double>(constant) * (1 - tolerance::rounding(8));
  }

  [[nodiscard]] const std::vector<double>& costs() const { return costs_; }
  /// The cost is GLPK's objective plus this, rounded down a little.
  [[nodiscard]] double constant() const { return constant_; }

  [[nodiscard]] std::vector<LinearRow> translate(const Rows& rows) const {
    std::vector<LinearRow> result;
    rows.visit(
        [&](float, float limit) {
          result.push_back({{}, limit});
        },
        [&](Index variable, double coefficient) {
          if (columnOf_[variable] == noIndex) {
            result.back().limit -= coefficient * point_[variable];
          } else {
            result.back().terms.push_back({columnOf_[variable], coefficient});
          }
        });
    return result;
  }

  [[nodiscard]] LinearRow objectiveUpTo(double limit) const {
    LinearRow row{{}, limit};
    for (Index column = 0; column < costs_.size(); ++column) {
      if (costs_[column] != 0) row.terms.push_back({column, costs_[column]});
    }
    return row;
  }

  const Point& pointAt(std::span<const double> values) {
    for (Index variable = 0; variable < point_.size(); ++variable) {
      if (columnOf_[variable] == noIndex) continue;
      point_[variable] = static_cast<float>(std::clamp(values[columnOf_[variable]], 0.0, 1.0));
    }
    return point_;
  }

  std::vector<LinearRow> violatedAt(std::span<const double> values, Legs legs, RunContext& context) {
    pointAt(values);
    return translate(violatedRows(variables_, point_, legs, tolerance::row, context));
  }

 private:
  Variables& variables_;
  Point point_;
  std::vector<Index> columnOf_;
  std::vector<double> costs_;
  double constant_ = 0;
};

/// min(1, shortest path over attractive pairs), by Floyd and Warshall.
std::vector<double> metricClosure(const Variables& variables, std::span<const double> values) {
  const Index count = variables.vertexCount();
  std::vector<double> distances(count * count, 1);
  for (Vertex vertex = 0; vertex < count; ++vertex) {
    distances[vertex * count + vertex] = 0;
    for (const auto& [other, pair] : variables.attractivePartners(vertex)) {
      distances[vertex * count + other] = std::clamp(values[pair], 0.0, 1.0);
    }
  }
  for (Vertex via = 0; via < count; ++via) {
    for (Vertex from = 0; from < count; ++from) {
      const double start = distances[from * count + via];
      for (Vertex to = 0; start < 1 && to < count; ++to) {
        distances[from * count + to] =
            std::min(distances[from * count + to], start + distances[via * count + to]);
      }
    }
  }
  return distances;
}

Labels clustersOf(const Variables& variables, const Point& point) {
  DisjointSets clusters(variables.vertexCount());
  for (Index pair = variables.tupleCount(); pair < variables.count(); ++pair) {
    if (point[pair] < 0.5F) clusters.unite(variables.ends(pair).low, variables.ends(pair).high);
  }
  return clusters.labels();
}

}  // namespace

std::vector<double> solveBySimplex(const Instance& instance, double cap, RunContext& context,
                                   const std::function<void(double)>& onBound) {
  Variables variables(instance, cap);
  variables.addAllPairs();
  Columns columns(variables, Point(variables.count()), [](Index) { return false; });
  LinearProgram program(columns.costs());
  double bound = 0;
  while (true) {
    const bool solved = program.solve(context) == LinearProgram::Status::optimal;
    const double before = bound;
    bound = std::max(bound, columns.constant() + program.dualBound());
    onBound(bound);
    const std::vector<double> values = program.point();
    const std::vector<LinearRow> rows = columns.violatedAt(values, Legs::attractive, context);
    if (!solved || rows.empty() || context.outOfTime()) return metricClosure(variables, values);
    // Dropping rows only after progress rules out cycling.
    if (bound > before * (1 + leastProgress)) program.dropSlackRows();
    program.addRows(rows);
  }
}

double freeVariableCount(const Ascent& ascent) {
  const Variables& variables = ascent.variables();
  double size = variables.tupleCount() + binomial(variables.vertexCount(), 2);
  for (Index variable = 0; variable < variables.count(); ++variable) size -= ascent.isFixed(variable) ? 1 : 0;
  return size;
}

NodeOutcome solveNode(Ascent& ascent, double cutoff, double workLimit, RunContext& context) {
  ascent.variables().addAllPairs();
  ascent.adoptNewPairs();
  Columns columns(ascent.variables(), ascent.point(),
                  [&](Index variable) { return ascent.isFixed(variable); });
  LinearProgram program(columns.costs());
  std::vector<LinearRow> rows = columns.translate(ascent.rows());
  std::erase_if(rows, [](const LinearRow& row) { return row.terms.empty(); });

  BranchOptions options;
  const double error = tolerance::glpkPerColumn * static_cast<double>(columns.costs().size() + 1);
  // Twice, so that a node which GLPK finishes is above the cutoff even without its error.
  options.cutoff = cutoff - columns.constant() + 2 * error;
  options.workLimit = workLimit;
  // GLPK knows no cutoff until it finds a point. As a row, it makes the nodes above it infeasible.
  rows.push_back(columns.objectiveUpTo(options.cutoff));
  program.addRows(rows);
  options.separate = [&](std::span<const double> values) {
    return columns.violatedAt(values, Legs::all, context);
  };
  const BranchOutcome outcome = program.branchAndCut(options, context);

  // A separation that the clock cut short may have let an intransitive point pass, which only lowers the
  // bound.
  NodeOutcome result{std::nullopt, outcome.lowerBound + columns.constant() - error};
  if (outcome.point) result.labels = clustersOf(ascent.variables(), columns.pointAt(*outcome.point));
  return result;
}

}  // namespace motif
