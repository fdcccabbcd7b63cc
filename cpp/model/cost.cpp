#include "model/cost.hpp"

#include <algorithm>

#include "support/math.hpp"

namespace motif {
namespace {

double charge(double coefficient, bool whole) {
  return std::max(0.0, whole ? -coefficient : coefficient);
}

double pairCost(const Instance& instance, const Labels& labels) {
  struct Earlier {
    double size = 0;
    Index count = 0;
  };
  std::vector<Earlier> clusters(instance.vertexCount());
  double cost = 0;
  for (Vertex vertex = 0; vertex < instance.vertexCount(); ++vertex) {
    Earlier& cluster = clusters[labels[vertex]];
    Earlier unlisted = cluster;
    for (const Link& link : instance.links[vertex]) {
      if (link.other > vertex) break;
      const bool whole = labels[link.other] == labels[vertex];
      cost += charge(link.coefficient, whole);
      if (whole && instance.sizes[link.other] > 0) {
        unlisted.size -= instance.sizes[link.other];
        --unlisted.count;
      }
    }
    // The count keeps rounding from charging a clique for pairs that it does not have.
    if (unlisted.count > 0)
      cost += instance.repulsion * instance.sizes[vertex] * std::max(0.0, unlisted.size);
    cluster.size += instance.sizes[vertex];
    if (instance.sizes[vertex] > 0) ++cluster.count;
  }
  return cost;
}

double tupleCost(const TupleList& list, const Labels& labels) {
  double cost = 0;
  double listedWhole = 0;
  for (Index tuple = 0; tuple < list.count(); ++tuple) {
    const bool whole = isWhole(list[tuple], labels);
    cost += charge(list.coefficients[tuple], whole);
    listedWhole += whole ? 1 : 0;
  }
  if (list.repulsion == 0) return cost;

  double allWhole = 0;
  for (const Index count : clusterSizes(labels)) allWhole += binomial(count, list.arity);
  return cost + list.repulsion * (allWhole - listedWhole);
}

}  // namespace

double costOf(const Instance& instance, const Labels& labels) {
  double cost = instance.offset + pairCost(instance, labels);
  for (const TupleList& list : instance.tuples) cost += tupleCost(list, labels);
  return cost;
}

}  // namespace motif
