#pragma once

#include "overlap/problem.hpp"
#include "support/run_context.hpp"

// What a user should know of the communities that were found.
namespace motif::overlap {

void warnOfNoStructure(const Groups& communities, RunContext& context);
/// For a run that the time limit ended. Returns whether it warned.
bool warnIfGiant(const Problem& problem, const Groups& communities, RunContext& context);
/// `isCountGiven` is whether the user limited the number of communities.
void warnIfDisconnected(const Problem& problem, const Groups& communities, bool isCountGiven,
                        bool allowUnassigned, RunContext& context);
/// For the paper's score on a graph.
void warnIfSwollen(const Problem& problem, const Groups& communities, RunContext& context);

}  // namespace motif::overlap
