#include "relaxation/prices.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "support/linear_program.hpp"
#include "support/tolerances.hpp"

namespace motif {
namespace {

/// As shares of the cutoff: an excess that is worth a row, and one that keeps a row for the next problem.
constexpr double leastViolation = 1e-9;
constexpr double nearlyBinding = 0.01;
constexpr double leastTaken = 1e-6;

/// The LP's columns lie in [0, 1], and stand for prices from −cap to cap.
LinearRow rowOf(const Catalogue& catalogue, Index community, const Rules& rules, double cap) {
  LinearRow row;
  for (const Index party : catalogue.parties[community]) row.terms.push_back({party, 2 * cap});
  if (rules.given().count) row.terms.push_back({rules.partyCount(), 2 * cap});
  row.limit = catalogue.shares[community] + cap * static_cast<double>(row.terms.size());
  return row;
}

struct Scan {
  double bound = 0;
  /// For each party, the community of most negative excess that holds it, or `noIndex`.
  std::vector<Index> worst;
};

Scan scan(const Catalogue& catalogue, const Rules& rules, std::span<const Index> allowed,
          const Prices& prices, double cutoff, double cap) {
  const double count = rules.given().count.value_or(0);
  Scan result{count * prices.back(), std::vector<Index>(rules.partyCount(), noIndex)};
  for (Index party = 0; party < rules.partyCount(); ++party) result.bound += prices[party];
  std::vector<double> least(rules.partyCount(), -leastViolation * cutoff);
  const double excessError = tolerance::rounding(rules.maxSize() + 2) * (rules.maxSize() + 2) * cap;
  double shortfall = 0;
  for (const Index community : allowed) {
    const double excess = excessOf(catalogue, community, prices) - excessError;
    if (excess >= 0) continue;
    shortfall -= excess;
    for (const Index party : catalogue.parties[community]) {
      if (excess >= least[party]) continue;
      least[party] = excess;
      result.worst[party] = community;
      break;
    }
  }
  const double terms = rules.partyCount() + count + 2;
  result.bound -= shortfall * (1 + tolerance::rounding(static_cast<double>(allowed.size()) + 2)) +
                  tolerance::rounding(terms) * terms * cap;
  return result;
}

}  // namespace

Pricing findPrices(const Catalogue& catalogue, const Rules& rules, std::span<const Index> allowed,
                   std::vector<Index> first, double cutoff, double cap, RunContext& context) {
  std::vector<double> gains(rules.partyCount(), -2 * cap);
  gains.push_back(-2 * cap * rules.given().count.value_or(0));
  LinearProgram program(gains);
  Pricing best{.prices = Prices(gains.size(), 0), .taken = {}, .binding = {}};
  std::vector<Index> inProgram;
  std::vector<bool> isInProgram(catalogue.shares.size());
  Prices prices;
  for (std::vector<Index> fresh = std::move(first);;) {
    std::vector<LinearRow> rows;
    for (const Index community : fresh) {
      if (community == noIndex || isInProgram[community]) continue;
      isInProgram[community] = true;
      inProgram.push_back(community);
      rows.push_back(rowOf(catalogue, community, rules, cap));
    }
    if (rows.empty() && !prices.empty()) break;
    program.addRows(rows);
    if (program.solve(context) != LinearProgram::Status::optimal) return best;
    prices = program.point();
    for (double& price : prices) price = cap * (2 * std::clamp(price, 0.0, 1.0) - 1);
    if (!rules.given().count) prices.back() = 0;

    Scan found = scan(catalogue, rules, allowed, prices, cutoff, cap);
    if (found.bound > best.bound) {
      best.bound = found.bound;
      best.prices = prices;
    }
    if (best.bound >= cutoff ||
        context.outOfTimeAfter(2.0 * rules.maxSize() * static_cast<double>(allowed.size())))
      return best;
    fresh = std::move(found.worst);
  }

  const std::vector<double> multipliers = program.multipliers();
  for (Index row = 0; row < inProgram.size(); ++row) {
    if (multipliers[row] > leastTaken) best.taken.emplace_back(inProgram[row], multipliers[row]);
    if (excessOf(catalogue, inProgram[row], prices) < nearlyBinding * cutoff)
      best.binding.push_back(inProgram[row]);
  }
  return best;
}

}  // namespace motif
