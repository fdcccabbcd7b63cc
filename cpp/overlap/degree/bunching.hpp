#pragma once

#include "overlap/degree/coded_cover.hpp"

namespace motif::overlap {

/// A link is stray if no community holds both its ends, and the description takes strays to fall at random.
/// This is the design effect of their bunching: 1 if they do, and more as each vertex's go to the same
/// communities. That many strays are then worth one observation.
double bunchingOf(const CodedCover& cover);

}  // namespace motif::overlap
