#include "relaxation/variables.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>

namespace motif {
namespace {

/// Calls `visit(tuple, low, high)` for each pair of each tuple, numbering the tuples across the lists.
template <typename Visit>
void forEachPairOfTuples(const Instance& instance, Visit visit) {
  Index number = 0;
  for (const TupleList& list : instance.tuples) {
    for (Index tuple = 0; tuple < list.count(); ++tuple, ++number) {
      const auto members = list[tuple];
      for (Index low = 0; low < list.arity; ++low) {
        for (Index high = low + 1; high < list.arity; ++high) visit(number, members[low], members[high]);
      }
    }
  }
}

}  // namespace

Variables::Variables(const Instance& instance, double cap)
    : instance_(&instance), cap_(cap), partners_(instance.vertexCount()) {
  for (const TupleList& list : instance.tuples) {
    for (const double coefficient : list.coefficients)
      coefficients_.push_back(std::clamp(coefficient, -cap, cap));
  }
  const Index tuples = count();
  pairsOfTuple_ = {tuples, [&](auto put) {
                     forEachPairOfTuples(instance, [&](Index tuple, Vertex, Vertex) { put(tuple, noIndex); });
                   }};
  for (Vertex low = 0; low < vertexCount(); ++low) {
    for (const Link& link : instance.links[low]) {
      if (low < link.other) addPair(low, link.other, link.coefficient);
    }
  }
  addPairsOfTuples();
  initialCount_ = count();

  std::vector<std::uint8_t> attracts(count(), 0);
  for (Index variable = 0; variable < count(); ++variable) {
    if (coefficients_[variable] <= 0) continue;
    attracts[variable] = 1;
    if (variable >= tuples) continue;
    for (const Index pair : pairsOf(variable)) attracts[pair] = 1;
  }
  for (const auto& list : partners_) {
    for (const Partner& partner : list) {
      if (attracts[partner.variable] != 0) attractive_.append(partner);
    }
    attractive_.closeBucket();
  }
}

void Variables::addPairsOfTuples() {
  struct Use {
    Vertex high;
    Index tuple;
  };
  const Buckets<Use> uses(vertexCount(), [&](auto put) {
    forEachPairOfTuples(*instance_, [&](Index tuple, Vertex low, Vertex high) { put(low, {high, tuple}); });
  });
  std::vector<Index> filled(tupleCount(), 0);
  std::vector<Index> pairWith(vertexCount(), noIndex);
  for (Vertex low = 0; low < vertexCount(); ++low) {
    for (const Partner& partner : partners_[low]) pairWith[partner.other] = partner.variable;
    for (const auto& [high, tuple] : uses[low]) {
      if (pairWith[high] == noIndex) pairWith[high] = addPair(low, high);
      pairsOfTuple_[tuple][filled[tuple]++] = pairWith[high];
    }
    for (const Partner& partner : partners_[low]) pairWith[partner.other] = noIndex;
  }
}

std::vector<Index> Variables::tidy(const std::vector<bool>& inUse) {
  const Buckets<Index> byBlock(vertexCount() / blockSize + 1, [&](auto put) {
    for (Vertex high = 0; high < vertexCount(); ++high) {
      for (const auto& [low, pair] : partners_[high]) {
        if (low < high && pair >= initialCount_ && inUse[pair]) put(low / blockSize, pair);
      }
    }
  });
  std::vector<Index> order(initialCount_);
  std::iota(order.begin(), order.end(), 0);
  order.reserve(initialCount_ + byBlock.itemCount());
  for (Index block = 0; block < byBlock.keyCount(); ++block)
    order.insert(order.end(), byBlock[block].begin(), byBlock[block].end());

  const std::vector<Ends> before = ends_;
  ends_.resize(initialCount_ - tupleCount());
  coefficients_.resize(initialCount_);
  for (auto& list : partners_)
    std::erase_if(list, [&](const Partner& partner) { return partner.variable >= initialCount_; });
  for (const Index pair : std::span(order).subspan(initialCount_)) {
    addPair(before[pair - tupleCount()].low, before[pair - tupleCount()].high);
  }
  return order;
}

Index Variables::arityOf(Index tuple) const {
  // k(k - 1) lies between (k - 1)² and k².
  return static_cast<Index>(std::sqrt(2.0 * static_cast<double>(pairsOf(tuple).size()))) + 1;
}

Index Variables::addPair(Vertex first, Vertex second) {
  return addPair(std::min(first, second), std::max(first, second),
                 instance_->background.coefficient(first, second));
}

Index Variables::addPair(Vertex low, Vertex high, double coefficient) {
  const Index variable = count();
  coefficients_.push_back(std::clamp(coefficient, -cap_, cap_));
  ends_.push_back({low, high});
  partners_[low].push_back({high, variable});
  partners_[high].push_back({low, variable});
  return variable;
}

}  // namespace motif
