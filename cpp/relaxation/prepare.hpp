#pragma once

#include <optional>

#include "model/instance.hpp"

namespace motif {

/// The same instance with the background of its larger tuples written out, since each needs a variable.
Instance withListedTuples(Instance instance);

/// Multiplies every coefficient, and the offset.
void rescale(Instance& instance, double factor);

/// The greatest magnitude of any pair's or tuple's coefficient.
double largestMagnitude(const Instance& instance);

/// Below this, scaling a cost up to suit the solvers' tolerances could overflow the largest coefficient.
double leastScalableCost(const Instance& instance);

/// A number of which every coefficient, and so every cost, is a multiple to within `tolerance::multiple`.
/// Finds one for whole numbers, short decimals and modularity. The instance lists all its tuples.
std::optional<double> costUnit(const Instance& instance);

}  // namespace motif
