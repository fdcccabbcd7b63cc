#pragma once

#include "compare/grouping.hpp"

namespace motif::compare {

/// McDaid, Greene and Hurley's, normalised by the greater entropy.
double overlappingNmi(const Grouping& first, const Grouping& second);

/// The mean F1 of each community with its best match, averaged over the two sides.
double averageF1(const Grouping& first, const Grouping& second);

/// How often a pair shares as many communities on one side as on the other, corrected for chance.
/// Throws `tooLarge` if there are too many different pairs to count.
double omegaIndex(const Grouping& first, const Grouping& second);

}  // namespace motif::compare
