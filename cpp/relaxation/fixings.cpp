#include "relaxation/fixings.hpp"

#include <algorithm>
#include <cmath>

#include "support/disjoint_sets.hpp"

namespace motif {

void Fixings::fix(Index variable, bool split) {
  ascent_.fix(variable, split);
  trail_.push_back(variable);
}

std::vector<Fixings::Fixing> Fixings::since(Index skipped) const {
  std::vector<Fixing> fixings(count() - skipped);
  for (Index at = skipped; at < count(); ++at)
    fixings[at - skipped] = {trail_[at], isFixedAt(trail_[at], true)};
  return fixings;
}

void Fixings::undo(Index kept) {
  for (; trail_.size() > kept; trail_.pop_back()) ascent_.release(trail_.back());
}

double Fixings::fixByReducedCost(double bound, double cutoff) {
  double ruledOut = HUGE_VAL;
  for (Index pair = ascent_.variables().tupleCount(); pair < ascent_.variables().count(); ++pair) {
    const double reduced = ascent_.reducedCosts()[pair];
    if (!(bound + std::abs(reduced) >= cutoff) || ascent_.isFixed(pair)) continue;
    ruledOut = std::min(ruledOut, bound + std::abs(reduced));
    fix(pair, reduced < 0);
  }
  return ruledOut;
}

Labels Fixings::joined() const {
  const Variables& variables = ascent_.variables();
  DisjointSets clusters(variables.vertexCount());
  for (const Index variable : trail_) {
    if (variable < variables.tupleCount() || !isFixedAt(variable, false)) continue;
    clusters.unite(variables.ends(variable).low, variables.ends(variable).high);
  }
  return clusters.labels();
}

bool Fixings::propagate() {
  const Variables& variables = ascent_.variables();
  const Labels clusterOf = joined();
  const Buckets<Vertex> clusters = membersOf(clusterOf);
  std::vector<Index> keptFrom(variables.vertexCount(), noIndex);
  for (Index cluster = 0; cluster < clusters.keyCount(); ++cluster) {
    for (const Vertex vertex : clusters[cluster]) {
      for (const auto& [other, pair] : variables.partners(vertex)) {
        if (isFixedAt(pair, true)) keptFrom[clusterOf[other]] = cluster;
      }
    }
    if (keptFrom[cluster] == cluster) return false;
    for (const Vertex vertex : clusters[cluster]) {
      for (const auto& [other, pair] : variables.partners(vertex)) {
        const bool split = keptFrom[clusterOf[other]] == cluster;
        if ((split || clusterOf[other] == cluster) && !ascent_.isFixed(pair)) fix(pair, split);
      }
    }
  }
  propagateToTuples();
  return true;
}

void Fixings::propagateToTuples() {
  for (Index tuple = 0; tuple < ascent_.variables().tupleCount(); ++tuple) {
    if (ascent_.isFixed(tuple)) continue;
    const auto pairs = ascent_.variables().pairsOf(tuple);
    const bool split =
        std::any_of(pairs.begin(), pairs.end(), [&](Index pair) { return isFixedAt(pair, true); });
    if (split || std::all_of(pairs.begin(), pairs.end(), [&](Index pair) { return ascent_.isFixed(pair); })) {
      fix(tuple, split);
    }
  }
}

}  // namespace motif
