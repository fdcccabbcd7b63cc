#pragma once

#include <string>

#include "support/types.hpp"

namespace motif {

/// Stands for a vertex in an error or a warning. web/runtime/mentions.ts puts the user's id in its place.
inline std::string mention(Vertex vertex) {
  return "{vertex " + std::to_string(vertex) + "}";
}

}  // namespace motif
