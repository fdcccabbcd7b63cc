#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "support/types.hpp"

namespace motif {

/// Sums by key, for keys below a bound. Clearing costs only as much as the keys that were used.
class Tally {
 public:
  explicit Tally(Index keyCount) : sums_(keyCount, 0), used_(keyCount, 0), keys_(keyCount + 1) {}

  void add(Index key, double amount) {
    // Without a branch: whether a key is new is hard to predict.
    keys_[count_] = key;
    count_ += 1U - used_[key];
    used_[key] = 1;
    sums_[key] += amount;
  }

  [[nodiscard]] double operator[](Index key) const { return sums_[key]; }
  /// In order of first use.
  [[nodiscard]] std::span<const Index> keys() const { return {keys_.data(), count_}; }

  void clear() {
    for (const Index key : keys()) {
      sums_[key] = 0;
      used_[key] = 0;
    }
    count_ = 0;
  }

 private:
  std::vector<double> sums_;
  std::vector<std::uint16_t> used_;
  std::vector<Index> keys_;
  // Not an Index, so that the compiler knows that a store to `keys_` leaves it alone.
  std::size_t count_ = 0;
};

}  // namespace motif
