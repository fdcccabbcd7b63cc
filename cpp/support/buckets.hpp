#pragma once

#include <numeric>
#include <span>
#include <vector>

#include "support/types.hpp"

namespace motif {

/// Items grouped by a small integer key, in one array (compressed sparse rows).
template <typename Item>
class Buckets {
 public:
  Buckets() = default;

  /// Calls `produce(put)` twice, to count and to fill; it must `put(key, item)` the same way each time.
  /// A bucket keeps its items in the order they were put.
  template <typename Produce>
  Buckets(Index keyCount, Produce produce) : starts_(keyCount + 2, 0) {
    produce([&](Index key, const Item&) { ++starts_[key + 2]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    items_.resize(starts_.back());
    produce([&](Index key, const Item& item) { items_[starts_[key + 1]++] = item; });
    starts_.pop_back();
  }

  /// To build in key order: append a bucket's items, then close it.
  [[gnu::always_inline]] void append(const Item& item) { items_.push_back(item); }
  void reserve(Index itemCount) { items_.reserve(itemCount); }
  void closeBucket() { starts_.push_back(static_cast<Index>(items_.size())); }

  [[nodiscard]] std::span<const Item> operator[](Index key) const {
    return {items_.data() + starts_[key], starts_[key + 1] - starts_[key]};
  }
  [[nodiscard]] std::span<Item> operator[](Index key) {
    return {items_.data() + starts_[key], starts_[key + 1] - starts_[key]};
  }

  [[nodiscard]] Index keyCount() const { return static_cast<Index>(starts_.size() - 1); }
  [[nodiscard]] Index itemCount() const { return static_cast<Index>(items_.size()); }

 private:
  std::vector<Index> starts_{0};
  std::vector<Item> items_;
};

}  // namespace motif
