#pragma once

#include "model/labels.hpp"
#include "model/model.hpp"

namespace motif {

/// The nats that it takes to state the partition, and then the graph given the partition, less those of the
/// graph alone. docs/model.md derives it. It does not depend on any parameter that is being chosen.
double descriptionLength(const Model& model, const Labels& labels);

}  // namespace motif
