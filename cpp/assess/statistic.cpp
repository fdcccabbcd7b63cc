#include "assess/statistic.hpp"

#include "search/search.hpp"
#include "selection/choose.hpp"
#include "selection/criterion.hpp"

namespace motif::assess {

double statisticOf(const Model& model, RunContext& context) {
  constexpr Index restarts = 2;
  Trial choice = chooseParameters(model, context);
  if (choice.labels.empty()) choice.labels = search(model.instance(choice.parameters), restarts, context);
  return Criterion(model).lengthOf(choice.labels).repaid;
}

}  // namespace motif::assess
