#pragma once

#include "model/model.hpp"

namespace motif {

/// Warns where the model is valid, but is probably not the one that was meant.
void advise(const Model& model, RunContext& context);

}  // namespace motif
