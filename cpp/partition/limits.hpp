#pragma once

#include <optional>
#include <string>

#include "model/instance.hpp"
#include "model/labels.hpp"

namespace motif {

/// How large an LP a method takes on.
struct SizeLimits {
  /// In one component.
  Index vertices;
  /// Over all tuples of three or more vertices, the pairs in each: three for a triangle.
  Index tuplePairs;
};

inline constexpr SizeLimits ascentLimits{5000, 1'500'000};
inline constexpr SizeLimits simplexLimits{250, 60'000};
inline constexpr Index mostTracedVertices = 500;

/// Which limit the instance is past, as the start of a sentence.
std::optional<std::string> excessOver(const SizeLimits& limits, const Instance& instance);

/// Whether the partition joins more pairs than the bound can store, as the start of a sentence.
std::optional<std::string> excessOfJoinedPairs(const Labels& labels);

}  // namespace motif
