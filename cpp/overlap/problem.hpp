#pragma once

#include <optional>
#include <vector>

#include "graph/graph.hpp"
#include "model/options.hpp"
#include "support/buckets.hpp"
#include "support/types.hpp"

namespace motif::overlap {

/// H: whether one community holds all the vertices, or the share of their communities that do.
enum class SetSimilarity { intersection, jaccard };

/// What a pair or triple asks for. It costs relevance·|H − weight|.
struct Target {
  double weight = 0;
  double relevance = 0;

  [[nodiscard]] double costAt(double similarity) const {
    return relevance * (similarity > weight ? similarity - weight : weight - similarity);
  }
};

/// A listed pair as one of its vertices sees it. `target` indexes `Problem::targets`.
struct Tie {
  Vertex vertex;
  Index target;
  /// The key, in `Problem::thirds`, of the triples that hold this pair and a vertex after `vertex`.
  Index triples;
};

struct Third {
  Vertex vertex;
  Index target;
};

/// Overlapping correlation clustering: give each vertex a set of communities at the least total cost.
/// The paper's score is the case where edges and triangles have weight 1 and the rewards are the relevances.
struct Problem {
  SetSimilarity similarity = SetSimilarity::intersection;
  /// Whether the ties are a graph's edges, rather than given similarities.
  bool isGraph = false;
  std::vector<Target> targets;
  /// Each vertex's ties ascend. Every pair inside a listed triple is listed.
  Buckets<Tie> ties;
  Buckets<Third> thirds;
  /// The relevance of a pair, and of a triple, that is not listed. Its weight is 0.
  double otherPairs = 0;
  double otherTriples = 0;
  /// Over all pairs and triples.
  double totalRelevance = 0;
  /// The vertices in some tuple of positive weight. The others join no community.
  std::vector<Vertex> active;

  [[nodiscard]] Index vertexCount() const { return ties.keyCount(); }
  [[nodiscard]] bool hasTriples() const { return thirds.itemCount() > 0 || otherTriples > 0; }
  [[nodiscard]] double scoreAt(double cost) const {
    return totalRelevance > 0 ? 1 - cost / totalRelevance : 1;
  }

  /// Visits each listed tuple once: `onPair(u, v, target)` and `onTriple(u, v, w, target)`.
  template <typename OnPair, typename OnTriple>
  void forEachTuple(OnPair onPair, OnTriple onTriple) const {
    for (Vertex vertex = 0; vertex < vertexCount(); ++vertex) {
      for (const Tie& tie : ties[vertex]) {
        if (tie.vertex < vertex) continue;
        onPair(vertex, tie.vertex, targets[tie.target]);
        for (const Third& third : thirds[tie.triples]) {
          onTriple(vertex, tie.vertex, third.vertex, targets[third.target]);
        }
      }
    }
  }
};

/// The paper's α. One that is absent is the number of edges over the size of its class.
struct Rewards {
  std::optional<double> edge;
  std::optional<double> nonEdge;
  std::optional<double> triangle;
  std::optional<double> nonTriangle;
};

/// The only two targets of a `rewardProblem`.
inline constexpr Index edgeTarget = 0;
inline constexpr Index triangleTarget = 1;

/// The paper's score. Fills in the rewards that are absent.
Problem rewardProblem(const Graph& graph, Rewards& rewards);

/// Σ|H − w| over the tuples, of two or three vertices, and over the edges that they do not override, whose
/// weights are their w. Repeats of a tuple add up their relevances and average their weights.
Problem similarityProblem(const Graph& graph, std::vector<ExplicitTuple> tuples, SetSimilarity similarity,
                          bool countOtherPairs, RunContext& context);

}  // namespace motif::overlap
