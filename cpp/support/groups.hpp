#pragma once

#include <algorithm>

#include "support/sort.hpp"
#include "support/types.hpp"

namespace motif {

/// Largest first, and then in dictionary order. Each group must ascend.
inline void sortLargestFirst(Groups& groups) {
  sortBy(groups,
         [](const auto& a, const auto& b) { return a.size() != b.size() ? a.size() > b.size() : a < b; });
}

}  // namespace motif
