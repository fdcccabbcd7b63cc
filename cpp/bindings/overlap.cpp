#include <string>
#include <utility>

#include "bindings/model.hpp"
#include "bindings/operation.hpp"
#include "graph/unweighted.hpp"
#include "overlap/degree/find_by_degree.hpp"
#include "overlap/find_overlap.hpp"

namespace motif::bindings {
namespace {

using overlap::Rewards;

constexpr std::pair<const char*, std::optional<double> Rewards::*> rewardFields[] = {
    {"edge", &Rewards::edge},
    {"nonEdge", &Rewards::nonEdge},
    {"triangle", &Rewards::triangle},
    {"nonTriangle", &Rewards::nonTriangle}};

overlap::Problem readRewardProblem(const Graph& graph, const val& given, val& resolved) {
  Rewards rewards;
  for (const auto& [name, field] : rewardFields) rewards.*field = readOptional<double>(given[name]);
  overlap::Problem problem = rewardProblem(graph, rewards);
  val used = val::object();
  for (const auto& [name, field] : rewardFields) used.set(name, *(rewards.*field));
  resolved.set("rewards", used);
  return problem;
}

overlap::Problem readSimilarityProblem(const Graph& graph, const val& request, RunContext& context) {
  using overlap::SetSimilarity;
  const bool isJaccard = request["similarity"].as<std::string>() == "jaccard";
  return similarityProblem(graph, readTuples(request["tuples"]),
                           isJaccard ? SetSimilarity::jaccard : SetSimilarity::intersection,
                           request["otherPairs"].as<std::string>() == "dissimilar", context);
}

overlap::Solution solveRequest(const val& request, overlap::Options& options, val& resolved,
                               RunContext& context) {
  checkVertexCount(request["graph"]["vertexCount"].as<Index>(), options);
  const Graph graph = readGraph(request["graph"], context);
  if (request["rewards"].isUndefined()) {
    return findOverlap(readSimilarityProblem(graph, request, context), options, context);
  }
  const overlap::Problem problem = readRewardProblem(graph, request["rewards"], resolved);
  if (request["weights"].as<std::string>() == "degree") {
    overlap::DegreeOptions degreeOptions{.withTriangles = request["motifs"].as<std::string>() != "edges",
                                         .sharingCharge = readOptional<double>(request["sharingCharge"])};
    overlap::Solution solution = findByDegree(graph, problem, degreeOptions, options, context);
    resolved.set("sharingCharge", *degreeOptions.sharingCharge);
    return solution;
  }
  warnOfIgnoredDetail(graph, context);
  return findOverlap(problem, options, context);
}

val writeCurve(const std::vector<overlap::CurvePoint>& curve) {
  val points = val::array();
  for (const auto& [count, score, descriptionLength] : curve) {
    val point = val::object();
    point.set("communities", count);
    point.set("score", score);
    point.set("criterion", descriptionLength);
    points.call<void>("push", point);
  }
  return points;
}

val runOverlap(const val& request, RunContext& context) {
  overlap::Options options{.communityCount = readOptional<Index>(request["communities"]),
                           .allowUnassigned = request["allowUnassigned"].as<bool>(),
                           .asPrinted = request["method"].as<std::string>() == "paper",
                           .restarts = readOptional<Index>(request["restarts"]),
                           .rounds = readOptional<Index>(request["rounds"]),
                           .mu = readOptional<double>(request["mu"])};
  val resolved = val::object();
  const overlap::Solution solution = solveRequest(request, options, resolved, context);
  resolved.set("communities", *options.communityCount);
  if (options.restarts) resolved.set("restarts", *options.restarts);
  if (options.rounds) resolved.set("rounds", *options.rounds);
  if (options.mu) resolved.set("mu", *options.mu);

  val result = val::object();
  result.set("resolved", resolved);
  result.set("groups", writeGroups(solution.communities));
  result.set("strengths", writeArray(solution.strengths));
  result.set("cost", solution.cost);
  result.set("score", solution.score);
  result.set("curve", writeCurve(solution.curve));
  result.set("stoppedBy", writeStoppedBy(solution.stoppedBy));
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(overlap) {
  exportOperation<runOverlap>("overlap");
}

}  // namespace motif::bindings
