#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <functional>
#include <map>
#include <vector>

#include "model/instance.hpp"
#include "model/labels.hpp"
#include "support/random.hpp"

namespace motif::test {

/// An instance, and beside it every tuple's coefficient written out, for oracles that use no product code.
struct Sample {
  Instance instance;
  /// By the bit set of the tuple's vertices.
  std::map<unsigned, double> coefficients;

  [[nodiscard]] double recount(const Labels& labels) const {
    double cost = 0;
    for (const auto& [members, coefficient] : coefficients) {
      bool whole = true;
      for (Vertex vertex = 0; vertex < labels.size(); ++vertex) {
        if ((members >> vertex & 1U) != 0)
          whole = whole && labels[vertex] == labels[std::countr_zero(members)];
      }
      if (whole == (coefficient < 0)) cost += std::abs(coefficient);
    }
    return cost;
  }
};

inline void forEachPartition(Index count, const std::function<void(const Labels&)>& visit) {
  Labels labels(count);
  const std::function<void(Vertex, Index)> extend = [&](Vertex vertex, Index used) {
    if (vertex == count) return visit(labels);
    for (labels[vertex] = 0; labels[vertex] <= used; ++labels[vertex]) {
      extend(vertex + 1, std::max(used, labels[vertex] + 1));
    }
  };
  extend(0, 0);
}

inline double optimumOf(const Sample& sample) {
  double best = HUGE_VAL;
  forEachPartition(sample.instance.vertexCount(),
                   [&](const Labels& labels) { best = std::min(best, sample.recount(labels)); });
  return best;
}

/// Whole or real coefficients of both signs, on tuples of up to `largestArity` vertices, with backgrounds.
/// Each listed one is multiplied by a power of ten, of up to `decades`, with a chance of one in five.
inline Sample randomSample(Index count, Index largestArity, Random& random, Index decades = 0) {
  const bool whole = random.below(2) == 0;
  const auto draw = [&] {
    const double scale = decades > 0 && random.below(5) == 0 ? std::pow(10, random.below(decades + 1)) : 1;
    return scale * (whole ? random.below(6) - 2.0 : 3 * random.unit() - 1.2);
  };
  Sample sample;
  Instance& instance = sample.instance;
  const double strength = random.below(4) == 0 ? 0 : whole ? 1 : random.unit();
  std::vector<double> sizes(count);
  for (double& size : sizes) size = whole ? 1 : 2 * random.unit();
  instance.background = {strength, sizes};

  std::vector<Pair> pairs;
  for (Index arity = 2; arity <= largestArity; ++arity) {
    TupleList list{.arity = arity, .repulsion = random.below(4) == 0 ? 0.125 : 0};
    const double density = arity == 2 ? 0.3 + 0.7 * random.unit() : 0.25 * random.unit();
    for (unsigned set = 0; set < 1U << count; ++set) {
      std::vector<Vertex> members;
      for (Vertex vertex = 0; vertex < count; ++vertex) {
        if ((set >> vertex & 1U) != 0) members.push_back(vertex);
      }
      if (members.size() != arity) continue;
      if (random.unit() >= density) {
        const double repulsion =
            arity == 2 ? strength * sizes[members[0]] * sizes[members[1]] : list.repulsion;
        if (repulsion > 0) sample.coefficients[set] = -repulsion;
      } else if (const double coefficient = sample.coefficients[set] = draw(); arity == 2) {
        pairs.push_back({members[0], members[1], coefficient});
      } else {
        list.add(members, coefficient);
      }
    }
    if (arity > 2) instance.tuples.push_back(list);
  }
  instance.links = linkPairs(count, pairs);
  return sample;
}

/// A modularity's pairs, with outward and inward sizes that are unrelated: often one of them is 0.
inline Sample orientedSample(Index count, Random& random) {
  const bool whole = random.below(2) == 0;
  const auto draw = [&] { return whole ? random.below(3) : random.below(2) * 2 * random.unit(); };
  const double strength = whole ? 0.5 : random.unit();
  std::vector<Background::Size> sizes(count);
  for (Background::Size& size : sizes) size = {draw(), draw()};
  Sample sample;
  std::vector<Pair> pairs;
  for (Vertex high = 0; high < count; ++high) {
    for (Vertex low = 0; low < high; ++low) {
      const double weight = draw();
      const double coefficient =
          weight - strength * (sizes[low].out * sizes[high].in + sizes[low].in * sizes[high].out);
      sample.coefficients[1U << low | 1U << high] = coefficient;
      if (weight > 0) pairs.push_back({low, high, coefficient});
    }
  }
  sample.instance = {Background::directed(strength, sizes), linkPairs(count, pairs)};
  return sample;
}

/// Two sides that attract each other and repel within, with some signs flipped: the LP is far from tight.
inline Sample frustratedSample(Index count, Random& random) {
  Sample sample;
  std::vector<Pair> pairs;
  for (Vertex high = 0; high < count; ++high) {
    for (Vertex low = 0; low < high; ++low) {
      const bool attracts = (low % 3 == 0) != (high % 3 == 0) ? random.below(8) > 0 : random.below(8) == 0;
      pairs.push_back({low, high, (attracts ? 1 : -1) * (1 + random.unit())});
      sample.coefficients[1U << low | 1U << high] = pairs.back().coefficient;
    }
  }
  sample.instance = {{0, std::vector<double>(count, 1)}, linkPairs(count, pairs)};
  return sample;
}

inline Labels randomLabels(Index count, Index clusters, Random& random) {
  Labels labels(count);
  for (Index& label : labels) label = random.below(clusters);
  return labels;
}

}  // namespace motif::test
