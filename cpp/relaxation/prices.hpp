#pragma once

#include <span>
#include <vector>

#include "relaxation/catalogue.hpp"

namespace motif {

/// A price for each party, and then one for each community that a count demands.
///
/// Call a community's share, less the prices of its parties and that last one, its *excess*. A partition
/// costs all that the prices come to, plus its communities' excesses. So whatever the prices are, they and
/// the negative excesses add up to a bound.
using Prices = std::vector<double>;

[[nodiscard]] inline double excessOf(const Catalogue& catalogue, Index community, const Prices& prices) {
  double excess = catalogue.shares[community] - prices.back();
  for (const Index party : catalogue.parties[community]) excess -= prices[party];
  return excess;
}

struct Pricing {
  Prices prices;
  /// On the partitions into the allowed communities.
  double bound = 0;
  /// The LP's optimum: communities, and how much of each it takes.
  std::vector<std::pair<Index, double>> taken;
  /// The communities that limit the prices or nearly do, from which a like problem had best start.
  std::vector<Index> binding;
};

/// Finds the best prices with GLPK, adding the communities of most negative excess to `first` as rows.
/// Stops early once the bound reaches the cutoff. No price passes `cap`, nor does any share.
Pricing findPrices(const Catalogue& catalogue, const Rules& rules, std::span<const Index> allowed,
                   std::vector<Index> first, double cutoff, double cap, RunContext& context);

}  // namespace motif
