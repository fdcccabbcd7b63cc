#pragma once

#include "relaxation/separation.hpp"
#include "support/random.hpp"

namespace motif {

/// The most that `violatedCuts` should be given: it works on a dense matrix.
inline constexpr Index mostVerticesForCuts = 2000;

/// Grötschel and Wakabayashi's 2-partition inequalities, found by local search. For disjoint sets S and T,
/// the joined pairs between them outnumber those within them by at most min(|S|, |T|). With one vertex in S
/// this is a star, and with two in T as well it is the triangle row.
///
/// Pairs that the cuts need are stored; they stand at 1.
std::vector<LongRow> violatedCuts(Variables& variables, const Point& point, Random& random,
                                  RunContext& context);

}  // namespace motif
