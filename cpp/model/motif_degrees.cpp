#include "model/motif_degrees.hpp"

#include <algorithm>

namespace motif {
namespace {

/// Of one of the block's tuples, as an occurrence.
double attractionOf(const Model& model, const MotifBlock& block, const Parameters& parameters) {
  Terms terms;
  for (const Index motif : block.motifs) model.addTerm(terms, block, motif, parameters);
  return terms.attraction;
}

}  // namespace

std::vector<bool> heldVertices(const Model& model) {
  Parameters parameters;
  for (const Motif& motif : model.options().motifs)
    parameters.relevances.push_back(motif.relevance.value_or(1));
  std::vector<bool> isHeld(model.pairs().graph().vertexCount());
  for (const MotifBlock& block : model.blocks()) {
    if (attractionOf(model, block, parameters) == 0) continue;
    for (const Vertex vertex : block.vertices) isHeld[vertex] = true;
  }
  for (const auto& tuple : model.explicitTuples().all()) {
    for (const Vertex vertex : tuple.vertices) isHeld[vertex] = true;
  }
  return isHeld;
}

PairWeights::Prices pricesByMotifDegrees(const Model& model, const Parameters& parameters) {
  const Index vertexCount = model.pairs().graph().vertexCount();
  double unit = 0;
  for (const MotifBlock& block : model.blocks())
    unit = block.count > 0 ? std::max(unit, attractionOf(model, block, parameters)) : unit;

  // In units of the strongest occurrence, so that with one motif they are whole numbers.
  std::vector<double> degrees(vertexCount, 0);
  double attraction = 0;
  double total = 0;
  double least = 1;
  for (const MotifBlock& block : model.blocks()) {
    const double own = block.count > 0 ? attractionOf(model, block, parameters) : 0;
    if (own == 0) continue;
    std::vector<Index> counts(vertexCount, 0);
    for (const Vertex vertex : block.vertices) ++counts[vertex];
    for (Vertex vertex = 0; vertex < vertexCount; ++vertex) degrees[vertex] += own / unit * counts[vertex];
    attraction += own * block.count;
    total += own / unit * block.count * block.arity;
    least = std::min(least, own / unit);
  }
  const double strength = unit > 0 ? 2 * parameters.resolution * attraction / (total * total) : 0;
  const bool isTooWeak = std::min(1.0, strength) * least * least < tolerance::leastCost;
  return {parameters.resolution, {strength, degrees}, unit > 0 && parameters.resolution > 0 && isTooWeak};
}

}  // namespace motif
