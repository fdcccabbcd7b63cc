#pragma once

#include <functional>
#include <string_view>

#include "cover/elements.hpp"
#include "cover/find_cover.hpp"

namespace motif::cover {

/// Told of the best cover and bound so far, whenever a report is due.
using ExactListener = std::function<void(std::string_view phase, double fraction, const Solution&)>;

/// Improves a cover and its bound by set cover over the maximal cliques, until they meet or the work or the
/// time runs out. If the cliques are too many to list, it improves only the cover, and warns.
Solution closeGap(const Graph& graph, const Elements& elements, Solution start, bool untilTimeLimit,
                  RunContext& context, const ExactListener& listener);

}  // namespace motif::cover
