#include "constraints/pins.hpp"

#include <algorithm>
#include <utility>

namespace motif {
namespace {

/// What a pair of this coefficient costs once a pin has decided it.
double chargeUnder(double pin, double coefficient) {
  return std::max(0.0, pin > 0 ? -coefficient : coefficient);
}

}  // namespace

Instance withPinsAsWeights(const Instance& instance, const Rules& rules, double penalty) {
  const Buckets<Link> pins(instance.vertexCount(), [&](auto put) {
    for (Index party = 0; party < rules.partyCount(); ++party) {
      const Vertex leader = rules.members(party).front();
      for (const Vertex member : rules.members(party).subspan(1)) put(member, {leader, penalty});
    }
    for (const auto& list : rules.given().apart) {
      for (const Vertex vertex : list) {
        for (const Vertex other : list) {
          if (other < vertex) put(vertex, {other, -penalty});
        }
      }
    }
  });

  Instance pinned = instance;
  std::vector<Pair> pairs;
  std::vector<Vertex> pinnedTo(instance.vertexCount(), noIndex);
  for (Vertex vertex = 0; vertex < instance.vertexCount(); ++vertex) {
    for (const auto& [other, coefficient] : pins[vertex]) {
      if (std::exchange(pinnedTo[other], vertex) == vertex) continue;
      pairs.push_back({other, vertex, coefficient});
      pinned.offset += chargeUnder(coefficient, instance.coefficient(vertex, other));
    }
    for (const auto& [other, coefficient] : instance.links[vertex]) {
      if (other < vertex && pinnedTo[other] != vertex) pairs.push_back({other, vertex, coefficient});
    }
  }
  pinned.links = linkPairs(instance.vertexCount(), pairs);
  return pinned;
}

std::vector<double> pinShares(const Instance& instance, const Instance& pinned) {
  std::vector<double> shares(instance.vertexCount(), 0);
  for (Vertex vertex = 0; vertex < instance.vertexCount(); ++vertex) {
    for (const auto& [other, coefficient] : pinned.links[vertex]) {
      const double own = instance.coefficient(vertex, other);
      shares[vertex] += own == coefficient ? 0 : chargeUnder(coefficient, own) / 2;
    }
  }
  return shares;
}

}  // namespace motif
