#include "overlap/annealer.hpp"

#include <catch2/catch.hpp>
#include <cmath>
#include <set>

#include "overlap/community_moves.hpp"
#include "overlap/paper_annealer.hpp"

namespace motif::overlap {
namespace {

/// The set bits of each row.
Groups listRows(const BitMatrix& matrix) {
  Groups rows(matrix.rowCount());
  for (Index row = 0; row < rows.size(); ++row) rows[row] = listBits(matrix[row]);
  return rows;
}

constexpr Index vertexCount = 9;

double similarityOf(const std::vector<Vertex>& tuple, const Groups& communities, SetSimilarity similarity) {
  double all = 0;
  double any = 0;
  for (const auto& community : communities) {
    const std::set<Vertex> members(community.begin(), community.end());
    std::size_t held = 0;
    for (const Vertex vertex : tuple) held += members.count(vertex);
    all += held == tuple.size() ? 1 : 0;
    any += held > 0 ? 1 : 0;
  }
  if (all == 0) return 0;
  return similarity == SetSimilarity::jaccard ? all / any : 1;
}

/// A problem, and every term of its cost written out.
struct Case {
  Problem problem;
  std::vector<ExplicitTuple> terms;

  [[nodiscard]] double recount(const Groups& communities) const {
    double cost = 0;
    for (const auto& [vertices, weight, relevance] : terms) {
      cost += relevance * std::abs(similarityOf(vertices, communities, problem.similarity) - weight);
    }
    return cost;
  }
};

Groups pairsAndTriples() {
  Groups tuples;
  for (Vertex u = 0; u < vertexCount; ++u) {
    for (Vertex v = u + 1; v < vertexCount; ++v) {
      tuples.push_back({u, v});
      for (Vertex w = v + 1; w < vertexCount; ++w) tuples.push_back({u, v, w});
    }
  }
  return tuples;
}

Case graphCase(Random& random) {
  std::vector<Edge> edges;
  for (const auto& tuple : pairsAndTriples()) {
    if (tuple.size() == 2 && random.unit() < 0.55) edges.push_back({tuple[0], tuple[1]});
  }
  const Graph graph(vertexCount, edges);
  Rewards rewards{1, 0.7, 0.4, 0.15};
  Case result{rewardProblem(graph, rewards), {}};
  for (const auto& tuple : pairsAndTriples()) {
    const bool isEdge = graph.adjacent(tuple[0], tuple[1]);
    if (tuple.size() == 2) {
      result.terms.push_back({tuple, isEdge ? 1.0 : 0.0, isEdge ? 1 : 0.7});
    } else {
      const bool isTriangle =
          isEdge && graph.adjacent(tuple[0], tuple[2]) && graph.adjacent(tuple[1], tuple[2]);
      result.terms.push_back({tuple, isTriangle ? 1.0 : 0.0, isTriangle ? 0.4 : 0.15});
    }
  }
  return result;
}

Case similarityCase(SetSimilarity similarity, Random& random, RunContext& context) {
  const bool countOtherPairs = random.below(2) == 0;
  std::vector<ExplicitTuple> listed;
  std::vector<ExplicitTuple> terms;
  for (const auto& tuple : pairsAndTriples()) {
    if (random.unit() < 0.4) {
      listed.push_back({tuple, random.unit(), 2 * random.unit()});
      terms.push_back(listed.back());
    } else if (tuple.size() == 2 && countOtherPairs) {
      terms.push_back({tuple, 0, 1});
    }
  }
  return {similarityProblem(Graph(vertexCount, {}), listed, similarity, countOtherPairs, context), terms};
}

TEST_CASE("each change in the annealer's running cost equals a recount") {
  const Index seed = GENERATE(range(0, 24));
  Random random(seed);
  RunContext context(seed);
  const auto similarity = seed % 3 == 1 ? SetSimilarity::jaccard : SetSimilarity::intersection;
  const Case given = seed % 3 == 0 ? graphCase(random) : similarityCase(similarity, random, context);
  const Index communityCount = seed < 21 ? 1 + seed / 3 : 67;
  Annealer annealer(given.problem, communityCount, seed % 2 == 0, context);
  CommunityMoves moves(annealer);
  const auto checkCost = [&] {
    REQUIRE(annealer.cost() == Approx(given.recount(listRows(annealer.assignment().members()))).margin(1e-9));
  };

  annealer.load({});
  checkCost();
  for (Index step = 0; step < 30; ++step) {
    annealer.force(random.below(vertexCount), random.below(communityCount));
    checkCost();
    if (step % 10 != 9) continue;
    annealer.pass(3);
    checkCost();
  }
  annealer.descend(HUGE_VAL);
  for (Index step = 0; step < 10; ++step) {
    const double before = annealer.cost();
    moves.attempt(HUGE_VAL);
    checkCost();
    REQUIRE(annealer.cost() <= before + 1e-6);
  }
}

TEST_CASE("the running cost of the paper's annealer equals a recount") {
  const Index seed = GENERATE(range(0, 8));
  Random random(seed);
  RunContext context(seed);
  const Case given = graphCase(random);
  const Found found =
      annealAsPrinted(given.problem, seed < 7 ? 1 + seed : 67, seed % 2 == 0, {300, 2}, {}, context);
  REQUIRE(found.cost == Approx(given.recount(found.communities)).margin(1e-9));
}

}  // namespace
}  // namespace motif::overlap
