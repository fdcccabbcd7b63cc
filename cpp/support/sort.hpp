#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <type_traits>
#include <utility>
#include <vector>

namespace motif {

/// A stable merge sort, for all but plain numbers. Each use of `std::sort` with an order of its own adds some
/// 4 kB to the wasm, and how it leaves ties differs by platform.
template <typename Items, typename Less = std::less<>>
void sortBy(Items& items, Less less = {}) {
  const std::size_t count = items.size();
  std::vector<std::remove_reference_t<decltype(items[0])>> firstRun(count);
  for (std::size_t width = 1; width < count; width *= 2) {
    for (std::size_t middle = width; middle < count; middle += 2 * width) {
      if (!less(items[middle], items[middle - 1])) continue;
      const std::size_t end = std::min(count, middle + width);
      std::size_t to = middle - width;
      for (std::size_t at = 0; at < width; ++at) firstRun[at] = std::move(items[to + at]);
      for (std::size_t first = 0, second = middle; first < width; ++to) {
        const bool takesSecond = second < end && less(items[second], firstRun[first]);
        items[to] = std::move(takesSecond ? items[second++] : firstRun[first++]);
      }
    }
  }
}

}  // namespace motif
