#pragma once

#include "model/instance.hpp"
#include "partition/options.hpp"
#include "support/run_context.hpp"

namespace motif {

/// Throws `tooLarge` if the method cannot take this instance. `solve` checks this itself.
void checkSize(const Instance& instance, const SolveOptions& options);

/// Whether the instance is small enough for a bound. Past a limit 'exact' refuses, and 'auto' warns.
bool admitsBound(const Instance& instance, Method method, RunContext& context);
/// The same for the pairs that the search's partition joins, which the bound has to store.
bool admitsBound(const Labels& labels, Method method, RunContext& context);

}  // namespace motif
