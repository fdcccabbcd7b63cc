#pragma once

#include "model/instance.hpp"
#include "model/labels.hpp"

namespace motif {

/// Past this many pairs within tuples, three for a triangle, the bound stores no tuples.
inline constexpr Index mostTuplePairs = 1'500'000;

/// Over the tuples that a bound would store, the pairs in each. Those that repel by default count within each
/// of the components, which have these sizes.
double tuplePairCount(const Instance& instance, std::span<const Index> componentSizes);

/// An instance of pairs alone, in which no partition costs more. A tuple is split if any of its pairs is, so
/// an attractive one may share its coefficient out among them. It goes to those that `labels` splits, if any,
/// so that this partition pays for it in full. Repelling tuples are left out.
Instance withTuplesSpread(const Instance& instance, const Labels& labels);

}  // namespace motif
