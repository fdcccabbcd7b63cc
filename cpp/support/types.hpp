#pragma once

#include <cstdint>
#include <limits>
#include <vector>

namespace motif {

using Index = std::uint32_t;
using Vertex = Index;

inline constexpr Index noIndex = std::numeric_limits<Index>::max();

/// Sets of vertices: communities, cliques or components.
using Groups = std::vector<std::vector<Vertex>>;

enum class StoppedBy { proved, converged, time };

}  // namespace motif
