#include "relaxation/prepare.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>

#include "support/sort.hpp"
#include "support/tolerances.hpp"

namespace motif {
namespace {

template <typename AnyInstance, typename Visit>
void forEachListedCoefficient(AnyInstance& instance, Visit visit) {
  for (Vertex vertex = 0; vertex < instance.vertexCount(); ++vertex) {
    for (auto& link : instance.links[vertex]) visit(link.coefficient);
  }
  for (auto& list : instance.tuples) {
    for (auto& coefficient : list.coefficients) visit(coefficient);
  }
}

/// Steps to the next ascending tuple in lexicographic order, if there is one.
bool advance(std::vector<Vertex>& tuple, Index vertexCount) {
  for (auto position = static_cast<Index>(tuple.size()); position-- > 0;) {
    if (tuple[position] + (tuple.size() - position) == vertexCount) continue;
    std::iota(tuple.begin() + position, tuple.end(), tuple[position] + 1);
    return true;
  }
  return false;
}

TupleList listAll(const TupleList& sparse, Index vertexCount) {
  std::vector<Index> order(sparse.count());
  std::iota(order.begin(), order.end(), 0);
  sortBy(order, [&](Index a, Index b) {
    return std::lexicographical_compare(sparse[a].begin(), sparse[a].end(), sparse[b].begin(),
                                        sparse[b].end());
  });
  TupleList all{.arity = sparse.arity};
  std::vector<Vertex> tuple(sparse.arity);
  std::iota(tuple.begin(), tuple.end(), 0);
  auto next = order.begin();
  for (bool more = sparse.arity <= vertexCount; more; more = advance(tuple, vertexCount)) {
    const bool listed = next != order.end() && std::equal(tuple.begin(), tuple.end(), sparse[*next].begin());
    all.add(tuple, listed ? sparse.coefficients[*next++] : -sparse.repulsion);
  }
  return all;
}

std::optional<double> unitFrom(const Instance& instance, double backgroundUnit, double base) {
  std::int64_t divisor = 0;
  bool fits = true;
  const auto include = [&](double coefficient) {
    const double multiple = std::abs(coefficient) / base;
    const double whole = std::floor(multiple + 0.5);
    fits = fits && (whole > 0 || coefficient == 0) && multiple < tolerance::largestMultiple &&
           std::abs(multiple - whole) <= tolerance::multiple * multiple;
    if (fits && divisor != 1) divisor = std::gcd(divisor, static_cast<std::int64_t>(whole));
  };
  include(backgroundUnit);
  include(instance.offset);
  forEachListedCoefficient(instance, include);
  return fits && divisor > 0 ? std::optional(base * static_cast<double>(divisor)) : std::nullopt;
}

}  // namespace

Instance withListedTuples(Instance instance) {
  for (TupleList& list : instance.tuples) {
    if (list.repulsion > 0) list = listAll(list, instance.vertexCount());
  }
  return instance;
}

void rescale(Instance& instance, double factor) {
  instance.background.rescale(factor);
  instance.offset *= factor;
  for (TupleList& list : instance.tuples) list.repulsion *= factor;
  forEachListedCoefficient(instance, [factor](double& coefficient) { coefficient *= factor; });
}

double largestMagnitude(const Instance& instance) {
  double largest = instance.background.largestRepulsion();
  for (const TupleList& list : instance.tuples) largest = std::max(largest, list.repulsion);
  forEachListedCoefficient(instance,
                           [&](double coefficient) { largest = std::max(largest, std::abs(coefficient)); });
  return largest;
}

double leastScalableCost(const Instance& instance) {
  return tolerance::leastCost * std::max(1.0, largestMagnitude(instance));
}

std::optional<double> costUnit(const Instance& instance) {
  const std::optional<double> backgroundUnit = instance.background.unit();
  if (!backgroundUnit) return std::nullopt;
  for (const double base : {1.0, *backgroundUnit, 1e-4}) {
    if (const auto unit = base > 0 ? unitFrom(instance, *backgroundUnit, base) : std::nullopt) return unit;
  }
  return std::nullopt;
}

}  // namespace motif
