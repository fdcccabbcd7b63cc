#pragma once

#include "bindings/convert.hpp"
#include "graph/pattern.hpp"
#include "model/model.hpp"
#include "partition/solve.hpp"

// The shapes of web/model/encode.ts and web/model/pattern.ts.
namespace motif::bindings {

Pattern readPattern(const val& pattern);
std::vector<ExplicitTuple> readTuples(const val& tuples);
ModelOptions readModelOptions(const val& model);
Method readMethod(const val& method);
val writeParameters(const Model& model, Parameters parameters);

}  // namespace motif::bindings
