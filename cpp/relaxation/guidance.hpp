#pragma once

#include <optional>

#include "relaxation/ascent.hpp"
#include "support/random.hpp"

// What the LP's point suggests to the heuristics.
namespace motif {

/// Random pivots each take the vertices that are left and lie within a random radius around ½.
Labels roundPoint(const Ascent& ascent, Random& random);

/// The pair to branch on: an undecided one between vertices with much undecided weight. None if all are
/// fixed.
std::optional<Index> choosePair(const Ascent& ascent);

}  // namespace motif
