#include "cover/part_solver.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/linear_program.hpp"

namespace motif::cover {
namespace {

constexpr double workPerPulse = 2e7;
/// Past these, GLPK has no hope of a proof, and would be slow to heed a time limit.
constexpr Index maxBranchEntries = 100'000;
constexpr Index maxBranchGap = 12;
constexpr int branchMegabytes = 96;

std::vector<LinearRow> coveringRows(const SetSystem& system) {
  std::vector<LinearRow> rows(system.elementCount(), {{}, -1});
  for (Index element = 0; element < rows.size(); ++element) {
    for (const Index set : system.setsOf[element]) rows[element].terms.push_back({set, -1});
  }
  return rows;
}

}  // namespace

PartSolver::PartSolver(const SetSystem& system, RunContext& context)
    : system_(system),
      context_(context),
      search_(system, context),
      ascent_(system, context),
      best_(search_.best()),
      canBranch_(system.entryCount() <= maxBranchEntries) {}

void PartSolver::lowerCover(double work, const Pulse& pulse) {
  const double workLimit = context_.work() + work;
  while (!isSolved() && context_.work() < workLimit && !context_.outOfTime()) {
    search_.run(std::min(work, workPerPulse), lowerBound_);
    if (search_.best().size() < best_.size()) best_ = search_.best();
    pulse("search");
  }
}

void PartSolver::ascend(double work, const Pulse& pulse) {
  const double workLimit = context_.work() + work;
  for (double before = -1; before < context_.work() && context_.work() < workLimit;) {
    before = context_.work();
    ascent_.run(std::min(work, workPerPulse), static_cast<double>(best_.size()));
    lowerBound_ = std::max(lowerBound_, wholeBound(ascent_.bound()));
    pulse("search");
  }
}

void PartSolver::branch(double work, const Pulse& pulse) {
  LinearProgram program(std::vector(system_.setCount(), 1.0));
  program.limitMemory(branchMegabytes);
  program.addRows(coveringRows(system_));
  BranchOptions options;
  options.cutoff = static_cast<double>(best_.size()) - 1 + 1e-4;
  options.workLimit = context_.work() + work;
  options.onBound = [&](double) { pulse("branch"); };
  const BranchOutcome outcome = program.branchAndCut(options, context_);
  if (outcome.point) {
    best_.clear();
    for (Index set = 0; set < system_.setCount(); ++set) {
      if ((*outcome.point)[set] > 0.5) best_.push_back(set);
    }
  }
  lowerBound_ = std::max(lowerBound_, wholeBound(outcome.lowerBound));
}

void PartSolver::closeGap(double work, const Pulse& pulse) {
  ascend(work / 4, pulse);
  lowerCover(work / 4, pulse);
  if (isSolved() || context_.outOfTime()) return;
  if (!canBranch_ || best_.size() > lowerBound_ + maxBranchGap) return lowerCover(work / 2, pulse);
  try {
    branch(work / 2, pulse);
  } catch (const Error&) {
    // The tree outgrew its memory, or GLPK broke down. The cover and the bound so far still stand.
    canBranch_ = false;
  }
}

}  // namespace motif::cover
