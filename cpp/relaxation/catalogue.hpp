#pragma once

#include <vector>

#include "constraints/rules.hpp"
#include "model/instance.hpp"
#include "support/run_context.hpp"

namespace motif {

/// Every community that the rules allow, with its share of the cost: all of each repelling tuple inside it,
/// and of each attractive one that it splits, the part of the tuple's vertices that it holds.
/// A partition costs the sum of its communities' shares.
struct Catalogue {
  /// Each community's parties, in ascending order.
  Buckets<Index> parties;
  /// Rounded down.
  std::vector<double> shares;
};

/// Whether the communities are small, and at most a million.
bool fitsCatalogue(const Rules& rules);

/// The instance lists all its tuples. Coefficients and shares are cut down to `cap`.
/// If the time runs out, the catalogue is not complete.
Catalogue listCommunities(const Instance& instance, const Rules& rules, double cap, RunContext& context);

}  // namespace motif
