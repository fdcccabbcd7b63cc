#pragma once

#include "model/instance.hpp"
#include "model/labels.hpp"
#include "support/random.hpp"

namespace motif {

/// Ailon, Charikar and Newman's algorithm: a random vertex takes all that are left and attract it.
/// It looks at pairs only.
Labels pivot(const Instance& instance, Random& random);

}  // namespace motif
