#pragma once

#include "graph/graph.hpp"

namespace motif::cover {

/// Adjacent vertices with the same other neighbours can be in the same cliques, so one stands for them all.
class Twins {
 public:
  /// A component that is a clique of fewer than `leastClique` vertices needs no covering.
  Twins(const Graph& graph, Index leastClique);

  /// The same vertices, with edges only between the least of each class of twins.
  [[nodiscard]] const Graph& quotient() const { return quotient_; }
  /// For each vertex of the quotient, whether it stands for more than itself.
  [[nodiscard]] std::vector<bool> hasTwin() const;
  /// The components that are cliques. Each is an isolated vertex of the quotient, and needs one clique more.
  [[nodiscard]] Index loneCliqueCount() const { return static_cast<Index>(loneCliques_.size()); }
  /// From a cover of the quotient to one of the graph, largest first.
  [[nodiscard]] Groups expand(const Groups& cliques) const;

 private:
  Twins(const Graph& graph, Index leastClique, const std::vector<Vertex>& least);

  Buckets<Vertex> members_;
  Graph quotient_;
  Groups loneCliques_;
};

}  // namespace motif::cover
