#pragma once

#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "support/run_context.hpp"
#include "support/types.hpp"

namespace motif {

class GlpkSession;

struct LinearTerm {
  Index column;
  double coefficient;
};

/// The sum of the terms is at most `limit`. No column may appear twice.
struct LinearRow {
  std::vector<LinearTerm> terms;
  double limit = 0;
};

struct BranchOptions {
  /// Only points of a lower objective are of interest.
  double cutoff = std::numeric_limits<double>::infinity();
  /// Stops once the context's work passes this.
  double workLimit = std::numeric_limits<double>::infinity();
  /// Rows that a point violates; an integer point is accepted only if there are none. May be empty.
  std::function<std::vector<LinearRow>(std::span<const double>)> separate;
  /// Called at each node with the current lower bound, for progress. May be empty.
  std::function<void(double)> onBound;
};

struct BranchOutcome {
  /// The best 0-1 point found, if it is below the cutoff.
  std::optional<std::vector<double>> point;
  /// No 0-1 point has a lower objective, within GLPK's tolerances. At most the cutoff.
  double lowerBound = 0;
};

/// Minimises costs · x over 0 ≤ x ≤ 1 and the rows, with GLPK.
///
/// A failure inside GLPK throws an Error and leaves this object fit only for destruction. Recovering
/// frees all of GLPK's memory, so a program owns the whole library: only one may exist at a time.
class LinearProgram {
 public:
  enum class Status { optimal, infeasible, stopped };

  explicit LinearProgram(std::span<const double> costs);
  ~LinearProgram();
  LinearProgram(const LinearProgram&) = delete;
  LinearProgram& operator=(const LinearProgram&) = delete;

  void addRows(std::span<const LinearRow> rows);
  /// Drops the rows that the last solution satisfies strictly; that solution stays optimal.
  void dropSlackRows();
  /// Caps GLPK's own memory; past it, calls fail with `outOfMemory`.
  void limitMemory(int megabytes);

  /// Dual simplex from the last basis, until the time is up or the context's work passes the limit.
  Status solve(RunContext& context, double workLimit = std::numeric_limits<double>::infinity());
  [[nodiscard]] std::vector<double> point() const;
  /// One for each row, not negative at an optimum.
  [[nodiscard]] std::vector<double> multipliers() const;
  /// The bound that the current multipliers prove by weak duality. Valid even after a stop.
  [[nodiscard]] double dualBound() const;

  /// Solves the relaxation, then branches until every column is 0 or 1.
  BranchOutcome branchAndCut(const BranchOptions& options, RunContext& context);

 private:
  std::unique_ptr<GlpkSession> session_;
};

}  // namespace motif
