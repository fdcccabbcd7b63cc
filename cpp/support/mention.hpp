#pragma once

#include <string>
#include <vector>

#include "support/types.hpp"

namespace motif {

/// Stands for a vertex in an error or a warning. web/runtime/mentions.ts puts the user's id in its place.
inline std::string mention(Vertex vertex) {
  return "{vertex " + std::to_string(vertex) + "}";
}

/// "a, b and c", or of a long list "a, b, ... and 7 more".
std::string listed(const std::vector<std::string>& items, const std::string& comma, const std::string& last);

/// Their mentions, listed.
std::string mentionAll(const std::vector<Vertex>& vertices);

}  // namespace motif
