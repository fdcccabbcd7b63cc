#pragma once

#include <vector>

#include "model/model.hpp"

// Where edges have no relevance, vertices repel by the occurrences that hold them.
namespace motif {

/// For each vertex, whether an occurrence that is meant to be kept whole, or an explicit tuple, holds it.
std::vector<bool> heldVertices(const Model& model);

/// A pair repels by 2γ·P·s(u)·s(v), where P is the attraction of all occurrences and s a vertex's share of
/// it. For a motif that is an edge, this is modularity's null model.
PairWeights::Prices pricesByMotifDegrees(const Model& model, const Parameters& parameters);

}  // namespace motif
