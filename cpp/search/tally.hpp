#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "support/types.hpp"

namespace motif {

/// Sums by key, for keys below a bound. Clearing costs only as much as the keys that were used.
class Tally {
 public:
  explicit Tally(Index keyCount)
      : firstSpare_(keyCount), sums_(keyCount + spareCount, 0), used_(keyCount, 0), keys_(keyCount + 1) {
    used_.resize(keyCount + spareCount, 1);
  }

  void add(Index key, double amount) {
    // Without a branch: whether a key is new is hard to predict.
    keys_[count_] = key;
    count_ += 1U - used_[key];
    used_[key] = 1;
    sums_[key] += amount;
  }

  /// For one sum that takes most of the additions: spread over spare keys, they need not wait for each other.
  [[nodiscard]] Index spareKey(Index turn) const { return firstSpare_ + turn % spareCount; }
  [[nodiscard]] double spareSum() const {
    return std::accumulate(sums_.end() - spareCount, sums_.end(), 0.0);
  }

  [[nodiscard]] double operator[](Index key) const { return sums_[key]; }
  /// In order of first use, without the spare ones.
  [[nodiscard]] std::span<const Index> keys() const { return {keys_.data(), count_}; }

  void clear() {
    for (const Index key : keys()) {
      sums_[key] = 0;
      used_[key] = 0;
    }
    std::fill(sums_.end() - spareCount, sums_.end(), 0);
    count_ = 0;
  }

 private:
  static constexpr Index spareCount = 4;

  Index firstSpare_;
  std::vector<double> sums_;
  std::vector<std::uint16_t> used_;
  std::vector<Index> keys_;
  // Not an Index, so that the compiler knows that a store to `keys_` leaves it alone.
  std::size_t count_ = 0;
};

}  // namespace motif
