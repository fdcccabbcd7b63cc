#pragma once

#include <optional>

#include "model/labels.hpp"
#include "model/model.hpp"
#include "selection/observations.hpp"

// What a partition takes to state, and what it saves in stating the edges. docs/model.md derives it.
namespace motif {

/// One outcome's term in a Kullback-Leibler divergence.
double surprise(double seen, double expected);

/// The nats that it takes to state one community's rate of edges.
double rateLength(const PairWeights& pairs);

/// In nats.
struct Evidence {
  double saving = 0;
  /// For the partition, and a rate in each cluster.
  double plainCharge = 0;
  /// With the partition charged a second time, but for its near-cliques: other real groups are not uniform
  /// inside, and their grain would pass for groups.
  double strictCharge = 0;
};

Evidence edgeEvidence(const Observations& edges, const Labels& labels);

/// Motifs alone say nothing of the vertices in no occurrence, so these are judged as one group, the rest.
Labels asJudged(const Model& model, Labels labels);

/// Whether the model is of a graph that chance could have made: not of friends and foes, or given tuples.
bool hasNullModel(const Model& model);

enum class Structure { none, faint, clear };

/// Which of its charges the partition pays for. Absent where that says nothing.
std::optional<Structure> structureOf(const Model& model, const Labels& labels);

}  // namespace motif
