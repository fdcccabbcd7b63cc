// Clusters the edge list on standard input natively, for the test that compares it with the wasm:
// native_cluster VERTICES degree|paper auto|search|lp-rounding SEED
#include <iomanip>
#include <iostream>
#include <string>
#include <vector>

#include "selection/cluster.hpp"

int main(int argumentCount, char** argumentValues) try {
  using namespace motif;
  const std::vector<std::string> arguments(argumentValues, argumentValues + argumentCount);
  std::vector<Edge> edges;
  for (Edge edge; std::cin >> edge.source >> edge.target;) edges.push_back(edge);
  const Graph graph(std::stoul(arguments.at(1)), edges);

  ModelOptions model{
      .resolution = std::nullopt,
      .motifs = {{Pattern("triangle", 3, std::vector<Vertex>{0, 1, 1, 2, 0, 2}, false), std::nullopt}}};
  if (arguments.at(2) == "paper") {
    model.weights = Weights::paper;
    model.resolution = 0.25;
    model.motifs.front().relevance = 1;
  }
  ClusterOptions options;
  if (arguments.at(3) == "search") options.method = Method::search;
  if (arguments.at(3) == "lp-rounding") options.method = Method::lpRounding;
  RunContext context(std::stoul(arguments.at(4)));
  const Solution solution = cluster(Model(graph, model, context), options, context).solution;

  std::cout << std::setprecision(17) << solution.cost << ' ' << solution.lowerBound.value_or(-1) << '\n';
  for (const auto& group : groupsOf(solution.labels)) {
    for (const Vertex vertex : group) std::cout << vertex << ' ';
    std::cout << '\n';
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
