#pragma once

#include <optional>
#include <string_view>

#include "model/labels.hpp"
#include "support/run_context.hpp"

namespace motif {

/// The share of the progress bar that the search takes when a bound follows.
inline constexpr double searchShareOfProgress = 0.1;

inline void reportPartition(RunContext& context, std::string_view phase, double fraction,
                            const Labels& labels, double cost, std::optional<double> bound) {
  context.report({phase, fraction, groupsOf(labels), {{"cost", cost}, {"lowerBound", bound}}});
}

}  // namespace motif
