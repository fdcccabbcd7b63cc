#pragma once

#include <vector>

#include "graph/graph.hpp"
#include "model/instance.hpp"

namespace motif::overlap {

/// The edges that a cover is to explain. A link's coefficient is the number of observations that it counts
/// as.
struct Evidence {
  Buckets<Link> links;
  std::vector<double> degrees;
  /// The vertices with a link. The others join no community.
  std::vector<Vertex> active;
  /// The sum over links: their number, if they weigh the same.
  double total = 0;
  /// By chance, a pair would have this times the product of its degrees.
  double chance = 0;

  [[nodiscard]] Index vertexCount() const { return links.keyCount(); }
};

/// No edge may be negative. With triangles, an edge counts for more the more of them it is in.
Evidence evidenceOf(const Graph& graph, bool withTriangles);

}  // namespace motif::overlap
