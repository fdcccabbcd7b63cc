#include "support/mention.hpp"

#include <algorithm>

namespace motif {

std::string listed(const std::vector<std::string>& items, const std::string& comma, const std::string& last) {
  constexpr std::size_t mostNamed = 9;
  std::string text;
  const std::size_t named = std::min(items.size(), mostNamed);
  for (std::size_t at = 0; at < named; ++at)
    text += (at == 0 ? "" : at + 1 == items.size() ? last : comma) + items[at];
  return named == items.size() ? text : text + last + std::to_string(items.size() - named) + " more";
}

std::string mentionAll(const std::vector<Vertex>& vertices) {
  std::vector<std::string> names(vertices.size());
  for (Index at = 0; at < names.size(); ++at) names[at] = mention(vertices[at]);
  return listed(names, ", ", " and ");
}

}  // namespace motif
