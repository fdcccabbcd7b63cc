#include "search/search.hpp"

#include <catch2/catch.hpp>

#include "model/cost.hpp"
#include "relaxation/prepare.hpp"
#include "search/descent.hpp"
#include "small_instances.hpp"

namespace motif::test {
namespace {

TEST_CASE("each move saves what a recount says, at every level of aggregation") {
  Random random(GENERATE(range(0, 100)));
  const Sample sample = randomSample(9, 2 + random.below(4), random);
  Level level = levelOf(sample.instance);
  Labels nodeOf = singletons(9);
  while (level.nodeCount() > 1) {
    Placement placement(level, randomLabels(level.nodeCount(), level.nodeCount() / 2, random));
    double cost = sample.recount(lift(placement.labels(), nodeOf));
    REQUIRE(costOf(sample.instance, lift(placement.labels(), nodeOf)) == Approx(cost).margin(1e-9));
    for (int step = 0; step < 6; ++step) {
      const Vertex node = random.below(level.nodeCount());
      const Index cluster = random.below(level.nodeCount());
      placement.inspect(node);
      cost -= placement.saving(cluster);
      placement.move(node, cluster);
      REQUIRE(sample.recount(lift(placement.labels(), nodeOf)) == Approx(cost).margin(1e-9));
    }
    Labels merged = randomLabels(level.nodeCount(), level.nodeCount() - 1, random);
    const Index count = renumber(merged);
    nodeOf = lift(merged, nodeOf);
    level = aggregate(level, merged, count);
  }
}

TEST_CASE("perturbations and descents save what they say, and never lose") {
  Random random(GENERATE(range(0, 60)));
  const Sample sample = randomSample(9, 2 + random.below(3), random);
  const Level level = levelOf(sample.instance);
  RunContext context;
  Labels labels = randomLabels(9, 3, random);
  const double before = sample.recount(labels);

  LocalMoves moves(level, labels, context);
  const double perturbed = moves.perturb(random);
  CHECK(perturbed >= 0);
  CHECK(sample.recount(moves.labels()) == Approx(before - perturbed).margin(1e-9));

  const double descended = descend(level, labels, random, context);
  CHECK(descended >= 0);
  CHECK(sample.recount(labels) == Approx(before - descended).margin(1e-9));
}

TEST_CASE("after the search no vertex gains by moving") {
  Random random(GENERATE(range(0, 40)));
  constexpr Index count = 150;
  const double strength = 0.02 * random.unit();
  std::vector<double> sizes;
  std::vector<Pair> pairs;
  for (Vertex vertex = 0; vertex < count; ++vertex) {
    sizes.push_back(4 * random.unit());
    for (Vertex other = 0; other < vertex; ++other) {
      if (random.below(25) == 0) pairs.push_back({other, vertex, random.unit() - 0.2});
    }
  }
  const Instance instance{{strength, sizes}, linkPairs(count, pairs)};
  RunContext context;
  const auto rises = margins(instance, search(instance, 1, context));
  CHECK(std::min_element(rises.begin(), rises.end())->value() >= 0);
}

TEST_CASE("the search joins tuples that no pair holds together") {
  Instance instance{.background = {0.01, std::vector<double>(24, 1)}, .links = linkPairs(24, {})};
  instance.tuples = {{.arity = 12, .vertices = singletons(24), .coefficients = {1, 1}}};
  RunContext context;
  Labels expected(24, 0);
  std::fill(expected.begin() + 12, expected.end(), 1);
  CHECK(search(instance, 1, context) == expected);
}

}  // namespace
}  // namespace motif::test
