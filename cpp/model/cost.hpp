#pragma once

#include "model/instance.hpp"
#include "model/labels.hpp"

namespace motif {

/// The sum of the charges, with the offset. Linear in the size of the instance.
double costOf(const Instance& instance, const Labels& labels);

}  // namespace motif
