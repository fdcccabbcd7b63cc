#include "selection/cluster.hpp"

#include <cmath>

#include "bindings/model.hpp"
#include "bindings/operation.hpp"
#include "model/breakdown.hpp"
#include "search/search.hpp"

namespace motif::bindings {
namespace {

val writeBreakdown(const Breakdown& breakdown) {
  val result = val::object();
  result.set("splitEdges", breakdown.splitEdges);
  result.set("nonEdgesInside", breakdown.nonEdgesInside);
  result.set("motifs", writeArray(breakdown.motifs));
  result.set("tuples", breakdown.tuples);
  return result;
}

val writeMargins(const std::vector<std::optional<double>>& margins) {
  std::vector<double> values(margins.size());
  for (Vertex vertex = 0; vertex < margins.size(); ++vertex) values[vertex] = margins[vertex].value_or(NAN);
  return writeArray(values);
}

val writeTrace(const RoundingTrace& trace) {
  val steps = val::array();
  Groups balls;
  for (const RoundingStep& step : trace.steps) {
    val entry = val::object();
    entry.set("pivot", step.pivot);
    entry.set("distanceSum", step.distanceSum);
    entry.set("threshold", step.threshold);
    entry.set("accepted", step.accepted);
    steps.call<void>("push", entry);
    balls.push_back(step.ball);
  }
  val result = val::object();
  result.set("distances", writeArray(trace.distances));
  result.set("radius", trace.radius);
  result.set("steps", steps);
  result.set("balls", writeGroups(balls));
  return result;
}

val runCluster(const val& request, RunContext& context) {
  const Graph graph = readGraph(request["graph"], context);
  const Model model(graph, readModelOptions(request["model"]), context);
  const ClusterOptions options{readMethod(request["method"]), readOptional<Index>(request["restarts"]),
                               request["trace"].as<bool>(), readOptional<Index>(request["communities"])};
  const auto [parameters, restarts, instance, solution] = cluster(model, options, context);
  const std::optional<double> constant = model.objectiveConstant(parameters);

  val result = val::object();
  result.set("groups", writeGroups(groupsOf(solution.labels)));
  result.set("cost", solution.cost);
  result.set("lowerBound", writeOptional(solution.lowerBound));
  result.set("optimal", solution.optimal);
  result.set("objective", constant ? val(solution.cost + *constant) : val::null());
  result.set("modularity", writeOptional(model.pairs().modularity(solution.labels)));
  result.set("breakdown", writeBreakdown(breakdownOf(model, parameters, solution.labels)));
  result.set("margins", writeMargins(margins(instance, solution.labels)));
  result.set("parameters", writeParameters(model, parameters));
  result.set("restarts", restarts);
  result.set("stoppedBy", writeStoppedBy(solution.stoppedBy));
  if (solution.trace) result.set("trace", writeTrace(*solution.trace));
  return result;
}

EMSCRIPTEN_BINDINGS(cluster) {
  exportOperation<runCluster>("cluster");
}

}  // namespace
}  // namespace motif::bindings
