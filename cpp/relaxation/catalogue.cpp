#include "relaxation/catalogue.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

#include "support/math.hpp"
#include "support/tolerances.hpp"

namespace motif {
namespace {

constexpr double mostCommunities = 1e6;
/// For larger communities, the LP of pairs does better.
constexpr Index largestCommunity = 8;
constexpr Index mostVertices = 1000;

/// A sum that knows how far rounding may have moved it.
struct Sum {
  double value = 0;
  double error = 0;

  /// The term may itself have been rounded once.
  void add(double term) { add({term, tolerance::rounding(2) * std::abs(term)}); }
  void add(const Sum& other) {
    value += other.value;
    error += other.error + tolerance::rounding(2) * std::abs(value);
  }
};

class Lister {
 public:
  Lister(const Instance& instance, const Rules& rules, double cap, RunContext& context)
      : rules_(rules),
        context_(context),
        cap_(cap),
        count_(rules.partyCount()),
        alone_(count_),
        between_(static_cast<std::size_t>(count_) * count_),
        isIn_(count_, 0),
        barred_(count_, 0) {
    for (Vertex high = 0; high < instance.vertexCount(); ++high) {
      for (Vertex low = 0; low < high; ++low) add(std::array{low, high}, instance.coefficient(low, high));
    }
    for (const TupleList& list : instance.tuples) {
      for (Index tuple = 0; tuple < list.count(); ++tuple) add(list[tuple], list.coefficients[tuple]);
    }
    wideEndingAt_ = {count_, [&](auto put) {
                       for (Index tuple = 0; tuple < wide_.keyCount(); ++tuple)
                         put(wide_[tuple].back(), tuple);
                     }};
  }

  Catalogue run() {
    extend(0, 0, {});
    return std::move(catalogue_);
  }

 private:
  /// A share is what the community would pay if all its tuples were split, less the coefficients of the
  /// whole.
  void add(std::span<const Vertex> tuple, double coefficient) {
    coefficient = std::clamp(coefficient, -cap_, cap_);
    std::vector<Index> parties;
    for (const Vertex vertex : tuple) {
      parties.push_back(rules_.partyOf()[vertex]);
      alone_[parties.back()].add(std::max(0.0, coefficient) / static_cast<double>(tuple.size()));
    }
    std::sort(parties.begin(), parties.end());
    parties.erase(std::unique(parties.begin(), parties.end()), parties.end());
    if (parties.size() == 1) {
      alone_[parties[0]].add(-coefficient);
    } else if (parties.size() == 2) {
      between_[parties[1] * count_ + parties[0]].add(-coefficient);
    } else {
      for (const Index party : parties) wide_.append(party);
      wide_.closeBucket();
      wideCoefficients_.push_back(coefficient);
    }
  }

  [[nodiscard]] Sum joining(Index party, Sum share) const {
    share.add(alone_[party]);
    for (const Index member : members_) share.add(between_[party * count_ + member]);
    for (const Index tuple : wideEndingAt_[party]) {
      const auto others = wide_[tuple].first(wide_[tuple].size() - 1);
      if (std::all_of(others.begin(), others.end(), [&](Index other) { return isIn_[other] != 0; }))
        share.add(-wideCoefficients_[tuple]);
    }
    return share;
  }

  void extend(Index from, Index size, Sum share) {
    if (size >= rules_.minSize()) {
      for (const Index member : members_) catalogue_.parties.append(member);
      catalogue_.parties.closeBucket();
      catalogue_.shares.push_back(std::clamp(share.value - share.error, 0.0, cap_));
    }
    for (Index party = from; party < count_ && size < rules_.maxSize(); ++party) {
      if (barred_[party] > 0 || size + rules_.sizeOf(party) > rules_.maxSize()) continue;
      if (context_.outOfTimeAfter(60.0 + 3.0 * static_cast<double>(wideEndingAt_[party].size()))) return;
      const Sum larger = joining(party, share);
      members_.push_back(party);
      isIn_[party] = 1;
      for (const Index rival : rules_.rivals(party)) ++barred_[rival];
      extend(party + 1, size + rules_.sizeOf(party), larger);
      for (const Index rival : rules_.rivals(party)) --barred_[rival];
      isIn_[party] = 0;
      members_.pop_back();
    }
  }

  const Rules& rules_;
  RunContext& context_;
  double cap_;
  Index count_;
  std::vector<Sum> alone_;
  /// By the later party, and then the earlier.
  std::vector<Sum> between_;
  /// The tuples that reach three or more parties.
  Buckets<Index> wide_;
  std::vector<double> wideCoefficients_;
  Buckets<Index> wideEndingAt_;

  std::vector<Index> members_;
  std::vector<std::uint8_t> isIn_;
  std::vector<Index> barred_;
  Catalogue catalogue_;
};

}  // namespace

bool fitsCatalogue(const Rules& rules) {
  if (rules.maxSize() > largestCommunity || rules.vertexCount() > mostVertices) return false;
  double communities = 0;
  for (Index size = rules.minSize(); size <= rules.maxSize(); ++size)
    communities += binomial(rules.vertexCount(), size);
  return communities <= mostCommunities;
}

Catalogue listCommunities(const Instance& instance, const Rules& rules, double cap, RunContext& context) {
  return Lister(instance, rules, cap, context).run();
}

}  // namespace motif
