#include <array>

#include "bindings/model.hpp"
#include "bindings/operation.hpp"
#include "selection/cluster.hpp"
#include "support/error.hpp"

namespace motif::bindings {
namespace {

/// Every pair and tuple of a small graph that has a coefficient: `WirePrices` in web/element/hands-on/.
val runPrices(const val& request, RunContext& context) {
  const Graph graph = readGraph(request["graph"], context);
  const Model model(graph, readModelOptions(request["model"]), context);
  const Instance instance = model.instance(settleParameters(model, {}, context));

  Groups groups;
  std::vector<double> coefficients;
  const auto add = [&](std::span<const Vertex> vertices, double coefficient) {
    if (coefficient == 0) return;
    groups.emplace_back(vertices.begin(), vertices.end());
    coefficients.push_back(coefficient);
  };
  for (Vertex first = 0; first < instance.vertexCount(); ++first) {
    for (Vertex second = first + 1; second < instance.vertexCount(); ++second) {
      add(std::array{first, second}, instance.coefficient(first, second));
    }
  }
  for (const TupleList& list : instance.tuples) {
    if (list.repulsion > 0) {
      throw Error(ErrorCode::invalidOption,
                  "With an 'otherWeight' below 0.5 every tuple has a price, which is too many to list.");
    }
    for (Index tuple = 0; tuple < list.count(); ++tuple) add(list[tuple], list.coefficients[tuple]);
  }

  val result = val::object();
  result.set("groups", writeGroups(groups));
  result.set("coefficients", writeArray(coefficients));
  result.set("offset", instance.offset);
  return result;
}

EMSCRIPTEN_BINDINGS(prices) {
  exportOperation<runPrices>("prices");
}

}  // namespace
}  // namespace motif::bindings
