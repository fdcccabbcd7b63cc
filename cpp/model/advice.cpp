#include "model/advice.hpp"

#include <algorithm>
#include <string>

#include "graph/sides.hpp"
#include "model/motif_degrees.hpp"
#include "support/mention.hpp"

namespace motif {
namespace {

/// A tree has two sides whatever its vertices stand for, and so has every other ring.
constexpr Index leastCyclesOfTwoModes = 2;

void adviseOnSides(const PairWeights& pairs, RunContext& context) {
  if (sidesOf(pairs.graph(), pairs.readsSigns()).cycleCount < leastCyclesOfTwoModes) return;
  context.warn(
      "The graph has two sides with no edge inside either. If they are different kinds of vertices, such as "
      "people and events, use weights: 'bipartite'.");
}

void adviseOnWeightlessEdges(const PairWeights& pairs, RunContext& context) {
  const Index count = pairs.graph().edgeCount() - pairs.edgeCount();
  if (count == 0) return;
  context.warn(
      std::to_string(count) +
      " edge(s) have the weight 0, so they neither attract nor form motifs. Use edgeWeights: false to "
      "count them, or edgeRelevance: 0 with positive weights to cluster by motifs alone.");
}

bool mayRepel(const Model& model) {
  const auto& motifs = model.options().motifs;
  const auto repels = [](const Motif& motif) { return std::min(motif.weight, motif.otherWeight) < 0.5; };
  return model.pairs().repelsByDegree() || !model.explicitTuples().all().empty() ||
         std::any_of(motifs.begin(), motifs.end(), repels);
}

void adviseOnMotifsAlone(const Model& model, RunContext& context) {
  if (!mayRepel(model)) {
    context.warn(
        "With edgeRelevance 0 nothing repels under these weights, so all that the motifs connect is one "
        "community. Give a motif an otherWeight below 0.5, or use weights: 'degree'.");
  }
  const std::vector<bool> isHeld = heldVertices(model);
  const auto first = std::find(isHeld.begin(), isHeld.end(), false);
  if (first == isHeld.end()) return;
  context.warn(
      "Some vertices are in no occurrence of a motif that attracts: " +
      std::to_string(std::count(first, isHeld.end(), false)) + " of " + std::to_string(isHeld.size()) +
      ", such as " + mention(static_cast<Vertex>(first - isHeld.begin())) +
      ". With edgeRelevance 0 nothing draws them into a community, so they are left alone. Raise it to "
      "place them by their edges.");
}

}  // namespace

void advise(const Model& model, RunContext& context) {
  const PairWeights& pairs = model.pairs();
  if (pairs.repelsByDegree()) adviseOnWeightlessEdges(pairs, context);
  if (pairs.relevance() == 0) {
    adviseOnMotifsAlone(model, context);
  } else if (pairs.kind() == Weights::degree) {
    adviseOnSides(pairs, context);
  }
}

}  // namespace motif
