#pragma once

#include <utility>
#include <vector>

#include "support/buckets.hpp"
#include "support/types.hpp"

namespace motif::cover {

/// A set cover problem, seen from both sides. Every element is in some set.
struct SetSystem {
  SetSystem(Buckets<Index> sets, Index elementCount)
      : elementsOf(std::move(sets)), setsOf(elementCount, [&](auto put) {
          for (Index set = 0; set < elementsOf.keyCount(); ++set) {
            for (const Index element : elementsOf[set]) put(element, set);
          }
        }) {}

  [[nodiscard]] Index setCount() const { return elementsOf.keyCount(); }
  [[nodiscard]] Index elementCount() const { return setsOf.keyCount(); }
  [[nodiscard]] Index entryCount() const { return elementsOf.itemCount(); }

  Buckets<Index> elementsOf;
  Buckets<Index> setsOf;
};

/// Some of the sets and elements of a larger system.
struct Subsystem {
  SetSystem system;
  /// Each set's number in the larger one.
  std::vector<Index> sets;
};

}  // namespace motif::cover
