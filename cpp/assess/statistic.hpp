#pragma once

#include "model/model.hpp"

namespace motif::assess {

/// What a graph is ranked by among its rewirings: how much of its charge the partition repays that the choice
/// of parameters ends on. The model must have an edge.
double statisticOf(const Model& model, RunContext& context);

}  // namespace motif::assess
