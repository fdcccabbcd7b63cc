#pragma once

#include "overlap/best_assignment.hpp"
#include "overlap/problem.hpp"

namespace motif::overlap {

struct PaperSchedule {
  Index rounds;
  double mu;
};

/// The paper's annealer as printed, with its O(n²) update, on a problem from `rewardProblem`.
Found annealAsPrinted(const Problem& problem, Index communityCount, bool allowUnassigned,
                      PaperSchedule schedule, Stage stage, RunContext& context);

}  // namespace motif::overlap
