#include <algorithm>
#include <bit>
#include <catch2/catch.hpp>
#include <cmath>

#include "cover/find_cover.hpp"
#include "cover/part_solver.hpp"
#include "cover/reduce.hpp"

namespace motif::cover {
namespace {

constexpr Index setCount = 14;

/// Each element as the mask of the sets that hold it.
using Masks = std::vector<unsigned>;

bool covers(const Masks& elements, unsigned chosen) {
  return std::all_of(elements.begin(), elements.end(),
                     [&](unsigned holders) { return (holders & chosen) != 0; });
}

int leastCover(const Masks& elements) {
  int least = setCount;
  for (unsigned chosen = 0; chosen < 1U << setCount; ++chosen) {
    if (std::popcount(chosen) < least && covers(elements, chosen)) least = std::popcount(chosen);
  }
  return least;
}

SetSystem systemOf(const Masks& elements) {
  const auto count = static_cast<Index>(elements.size());
  const auto produce = [&](auto put) {
    for (Index element = 0; element < count; ++element) {
      for (Index set = 0; set < setCount; ++set) {
        if (((elements[element] >> set) & 1U) != 0) put(set, element);
      }
    }
  };
  return {Buckets<Index>(setCount, produce), count};
}

TEST_CASE("reduction, bounds and branching reach the least set cover, and never pass it") {
  const Index seed = GENERATE(range(0, 60));
  Random random(seed);
  RunContext context(seed);
  Masks elements(10 + seed);
  for (unsigned& holders : elements) {
    for (Index draw = 0; draw < 2 + seed % 3; ++draw) holders |= 1U << random.below(setCount);
  }

  // Reduction that is cut short must be just as sound.
  const Kernel kernel = reduce(systemOf(elements), seed % 4 == 0 ? 500 : HUGE_VAL, context);
  unsigned chosen = 0;
  auto bound = static_cast<Index>(kernel.forced.size());
  for (const Index set : kernel.forced) chosen |= 1U << set;
  for (const Subsystem& part : kernel.parts) {
    PartSolver solver(part.system, context);
    for (double work = 1e3; !solver.isSolved(); work *= 3) solver.closeGap(work, [](std::string_view) {});
    for (const Index set : solver.best()) chosen |= 1U << part.sets[set];
    bound += solver.lowerBound();
  }
  const int least = leastCover(elements);
  REQUIRE(covers(elements, chosen));
  REQUIRE(std::popcount(chosen) == least);
  REQUIRE(bound == static_cast<Index>(least));
}

TEST_CASE("the octahedron takes 4 cliques for its edges and 8 for its triangles") {
  std::vector<Edge> edges;
  for (Vertex u = 0; u < 6; ++u) {
    for (Vertex v = u + 1; v < 6; ++v) {
      if (v != u + 3) edges.push_back({u, v});
    }
  }
  const Motifs motifs = GENERATE(Motifs::edges, Motifs::triangles, Motifs::edgesAndTriangles);
  const Method method = GENERATE(Method::exact, Method::greedy, Method::random);
  RunContext context;
  const Solution solution = findCover(Graph(6, edges), {motifs, method}, context);
  const Index least = motifs == Motifs::edges ? 4 : 8;
  REQUIRE(solution.lowerBound == least);
  REQUIRE(solution.cliques.size() >= least);
  if (method == Method::exact) REQUIRE(solution.cliques.size() == least);
}

}  // namespace
}  // namespace motif::cover
