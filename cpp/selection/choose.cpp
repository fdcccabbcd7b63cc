#include "selection/choose.hpp"

#include "partition/search.hpp"
#include "selection/description_length.hpp"
#include "selection/scales.hpp"

namespace motif {

Trial chooseParameters(const Model& model, RunContext& context) {
  Trial best{startingParameters(model)};
  if (model.options().resolution || model.pairs().edgeCount() == 0) return best;
  Parameters parameters = best.parameters;
  const int centre = ladderStep(parameters.resolution);
  double least = HUGE_VAL;
  for (int step = -4; step <= 6 && !timeToStopChoosing(context); step += 2) {
    parameters.resolution = std::min(ladderValue(centre + step), model.pairs().maxResolution());
    const Instance instance = model.instance(parameters, 200'000);
    const Labels labels = search(instance, 1, context);
    reportTrial(instance, labels, (step + 6) / 12.0, context);
    const double length = descriptionLength(model, labels);
    if (length >= least) continue;
    least = length;
    best = {parameters, labels};
  }
  return best;
}

}  // namespace motif
