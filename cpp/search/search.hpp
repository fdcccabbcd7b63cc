#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "model/instance.hpp"
#include "model/labels.hpp"
#include "support/run_context.hpp"

namespace motif {

/// Told of each better partition, with the fraction of the search that is done.
using SearchListener = std::function<void(const Labels&, double fraction)>;

/// A good partition, by multilevel local moves. Restarts beyond the first are recombined and perturbed.
/// Each cluster is connected by attractive tuples, and the labels are renumbered.
/// With a `start`, the result costs no more than that does.
Labels search(const Instance& instance, Index restarts, RunContext& context,
              const SearchListener& onBetter = {}, const Labels& start = {});

/// One multilevel descent from `start`: at least as good, and cheaper than a search from nothing.
Labels polish(const Instance& instance, Labels start, RunContext& context);

/// For each vertex, what the cost rises by if it alone takes its best other place: another cluster, or a
/// new one of its own. Absent for the only vertex of an instance.
std::vector<std::optional<double>> margins(const Instance& instance, const Labels& labels);

}  // namespace motif
