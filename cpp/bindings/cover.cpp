#include <string>

#include "bindings/operation.hpp"
#include "cover/bounds.hpp"
#include "cover/find_cover.hpp"

namespace motif::bindings {
namespace {

cover::Method readMethod(const std::string& name) {
  if (name == "greedy") return cover::Method::greedy;
  return name == "random" ? cover::Method::random : cover::Method::exact;
}

cover::Motifs readMotifs(const std::string& name) {
  if (name == "edges") return cover::Motifs::edges;
  return name == "triangles" ? cover::Motifs::triangles : cover::Motifs::edgesAndTriangles;
}

val runCover(const val& request, RunContext& context) {
  const cover::Options options{.motifs = readMotifs(request["motifs"].as<std::string>()),
                               .method = readMethod(request["method"].as<std::string>()),
                               .untilTimeLimit = !request["timeLimitMs"].isUndefined()};
  const cover::Solution solution = cover::findCover(readGraph(request["graph"], context), options, context);
  val result = val::object();
  result.set("groups", writeGroups(solution.cliques));
  result.set("lowerBound", solution.lowerBound);
  result.set("stoppedBy", writeStoppedBy(solution.stoppedBy));
  return result;
}

val runCoverBounds(const val& request, RunContext& context) {
  const cover::UpperBounds bounds = cover::upperBounds(readGraph(request["graph"], context));
  val result = val::object();
  result.set("erdosGoodmanPosa", bounds.erdosGoodmanPosa);
  result.set("theorem2", writeOptional(bounds.theorem2));
  result.set("theorem4", writeOptional(bounds.theorem4));
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(cover) {
  exportOperation<runCover>("cover");
  exportOperation<runCoverBounds>("coverBounds");
}

}  // namespace motif::bindings
