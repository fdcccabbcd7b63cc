#include "support/linear_program.hpp"

#include <algorithm>
#include <cmath>
#include <exception>
#include <string>

#include "support/error.hpp"
#include "support/exact_sum.hpp"
#include "support/glpk_session.hpp"
#include "support/tolerances.hpp"

namespace motif {
namespace {

std::vector<double> readColumns(glp_prob* problem, double (*read)(glp_prob*, int)) {
  std::vector<double> values(glp_get_num_cols(problem));
  for (Index column = 0; column < values.size(); ++column) {
    values[column] = read(problem, static_cast<int>(column) + 1);
  }
  return values;
}

[[noreturn]] void throwBreakdown(int code) {
  throw Error(ErrorCode::solverFailed,
              "GLPK met numerical trouble (code " + std::to_string(code) + "). Try another method.");
}

/// Answers the callbacks of `glp_intopt`.
class BranchDriver {
 public:
  BranchDriver(GlpkSession& session, const BranchOptions& options, RunContext& context, double rootBound)
      : session_(session), options_(options), context_(context), bound_(rootBound) {}

  static void callback(glp_tree* tree, void* self) {
    auto& driver = *static_cast<BranchDriver*>(self);
    // An exception must not unwind through GLPK.
    try {
      driver.respond(tree);
    } catch (...) {
      driver.failure_ = std::current_exception();
      glp_ios_terminate(tree);
    }
  }

  void rethrowFailure() const {
    if (failure_) std::rethrow_exception(failure_);
  }
  [[nodiscard]] double bound() const { return bound_; }

 private:
  void respond(glp_tree* tree) {
    const int reason = glp_ios_reason(tree);
    if (reason == GLP_ISELECT) {
      bound_ = std::max(bound_, glp_ios_node_bound(tree, glp_ios_best_node(tree)));
      if (options_.onBound) options_.onBound(std::min(bound_, options_.cutoff));
    }
    if (reason == GLP_IROWGEN && options_.separate) {
      rows_ = options_.separate(readColumns(session_.problem(), glp_get_col_prim));
      session_.appendRows(rows_);
    }
    const int iterations = glp_get_it_cnt(session_.problem());
    context_.addWork((iterations - iterations_ + 1) * session_.workPerIteration());
    iterations_ = iterations;
    if (bound_ >= options_.cutoff || context_.work() > options_.workLimit || context_.outOfTime()) {
      glp_ios_terminate(tree);
    }
  }

  GlpkSession& session_;
  const BranchOptions& options_;
  RunContext& context_;
  double bound_;
  int iterations_ = glp_get_it_cnt(session_.problem());
  std::vector<LinearRow> rows_;
  std::exception_ptr failure_;
};

}  // namespace

LinearProgram::LinearProgram(std::span<const double> costs) : session_(std::make_unique<GlpkSession>()) {
  if (costs.empty()) return;
  glp_prob* problem = session_->problem();
  session_->guard([&] {
    int column = glp_add_cols(problem, static_cast<int>(costs.size()));
    for (const double cost : costs) {
      glp_set_col_kind(problem, column, GLP_BV);
      glp_set_obj_coef(problem, column, cost);
      // Each column starts at its cheaper bound, which is a dual feasible basis.
      glp_set_col_stat(problem, column++, cost < 0 ? GLP_NU : GLP_NL);
    }
  });
}

LinearProgram::~LinearProgram() = default;

void LinearProgram::addRows(std::span<const LinearRow> rows) {
  session_->guard([&] { session_->appendRows(rows); });
}

void LinearProgram::dropSlackRows() {
  glp_prob* problem = session_->problem();
  std::vector<int> slack{0};
  for (int row = 1; row <= glp_get_num_rows(problem); ++row) {
    const bool basic = glp_get_row_stat(problem, row) == GLP_BS;
    if (basic && glp_get_row_prim(problem, row) < glp_get_row_ub(problem, row) - tolerance::row)
      slack.push_back(row);
  }
  if (slack.size() == 1) return;
  session_->guard([&] { glp_del_rows(problem, static_cast<int>(slack.size()) - 1, slack.data()); });
}

void LinearProgram::limitMemory(int megabytes) {
  session_->guard([&] { glp_mem_limit(megabytes); });
}

LinearProgram::Status LinearProgram::solve(RunContext& context, double workLimit) {
  glp_prob* problem = session_->problem();
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  settings.meth = GLP_DUALP;
  // The simplex has no callback, so it runs in slices.
  settings.it_lim = static_cast<int>(std::clamp(2e8 / session_->workPerIteration(), 50.0, 2000.0));
  do {
    const int before = glp_get_it_cnt(problem);
    int code = 0;
    session_->guard([&] { code = glp_simplex(problem, &settings); });
    context.addWork((glp_get_it_cnt(problem) - before + 10) * session_->workPerIteration());
    // Code 0 says only that the run ended in order, and GLP_INFEAS only that this basis is infeasible.
    if (code == 0 && glp_get_status(problem) == GLP_OPT) return Status::optimal;
    if (code == 0 && glp_get_status(problem) == GLP_NOFEAS) return Status::infeasible;
    if (code != GLP_EITLIM) throwBreakdown(code);
  } while (context.work() <= workLimit && !context.outOfTime());
  return Status::stopped;
}

std::vector<double> LinearProgram::point() const {
  return readColumns(session_->problem(), glp_get_col_prim);
}

std::vector<double> LinearProgram::multipliers() const {
  glp_prob* problem = session_->problem();
  std::vector<double> values(glp_get_num_rows(problem));
  for (Index row = 0; row < values.size(); ++row)
    values[row] = -glp_get_row_dual(problem, static_cast<int>(row) + 1);
  return values;
}

double LinearProgram::dualBound() const {
  glp_prob* problem = session_->problem();
  const std::vector<double> costs = readColumns(problem, glp_get_obj_coef);
  std::vector<ExactSum> reducedCosts(costs.size());
  for (Index column = 0; column < costs.size(); ++column) reducedCosts[column] += costs[column];
  std::vector<int> columns(costs.size() + 1);
  std::vector<double> coefficients(costs.size() + 1);
  ExactSum bound;
  for (int row = 1; row <= glp_get_num_rows(problem); ++row) {
    const double multiplier = -glp_get_row_dual(problem, row);
    if (!(multiplier > 0)) continue;
    bound.addProduct(-multiplier, glp_get_row_ub(problem, row));
    const int length = glp_get_mat_row(problem, row, columns.data(), coefficients.data());
    for (int term = 1; term <= length; ++term)
      reducedCosts[columns[term] - 1].addProduct(multiplier, coefficients[term]);
  }
  for (const ExactSum& reducedCost : reducedCosts) {
    if (static_cast<double>(reducedCost) >= 0) continue;
    for (const double part : reducedCost.parts()) bound += part;
  }
  const auto value = static_cast<double>(bound);
  return std::isfinite(value) ? value - tolerance::rounding(4) * std::abs(value) : -HUGE_VAL;
}

BranchOutcome LinearProgram::branchAndCut(const BranchOptions& options, RunContext& context) {
  const Status root = solve(context, options.workLimit);
  if (root == Status::infeasible) return {std::nullopt, options.cutoff};
  const double rootBound = dualBound();
  if (rootBound >= options.cutoff) return {std::nullopt, options.cutoff};
  if (root == Status::stopped) return {std::nullopt, rootBound};

  BranchDriver driver(*session_, options, context, rootBound);
  glp_iocp settings;
  glp_init_iocp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  // The rounding heuristic would accept a point without asking for lazy rows.
  settings.sr_heur = GLP_OFF;
  // The long-step ratio test calls qsort, whose order of ties depends on the C library.
  settings.flip = GLP_OFF;
  settings.bt_tech = GLP_BT_BLB;
  settings.tol_obj = tolerance::glpkObjective;
  settings.cb_func = BranchDriver::callback;
  settings.cb_info = &driver;
  glp_prob* problem = session_->problem();
  int code = 0;
  session_->guard([&] { code = glp_intopt(problem, &settings); });
  driver.rethrowFailure();
  if (code != 0 && code != GLP_ESTOP) throwBreakdown(code);

  BranchOutcome outcome{std::nullopt, options.cutoff};
  const int status = glp_mip_status(problem);
  if ((status == GLP_OPT || status == GLP_FEAS) && glp_mip_obj_val(problem) < options.cutoff) {
    outcome.point = readColumns(problem, glp_mip_col_val);
    outcome.lowerBound = glp_mip_obj_val(problem);
  }
  if (code != 0) outcome.lowerBound = std::min(outcome.lowerBound, driver.bound());
  return outcome;
}

}  // namespace motif
