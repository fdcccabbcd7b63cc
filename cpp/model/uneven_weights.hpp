#pragma once

#include <vector>

#include "model/instance.hpp"

// As evidence, a heavy edge is not many light ones, or a community would pay around each.
// Here a pair's coefficient is its edge's weight, and is not negative.
namespace motif {

double totalWeight(const std::vector<Pair>& pairs);

/// Brings the weights down to about five times their mean.
void capOutliers(std::vector<Pair>& pairs);

/// How many equal edges would give a share of the weight as precisely.
double effectiveCount(const std::vector<Pair>& pairs);

}  // namespace motif
