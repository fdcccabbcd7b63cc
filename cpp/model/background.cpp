#include "model/background.hpp"

#include <algorithm>
#include <cmath>

namespace motif {

double Background::largestRepulsion() const {
  const Size largest = sizes_.empty() ? 0 : *std::max_element(sizes_.begin(), sizes_.end());
  return repulsion(largest, largest);
}

std::optional<double> Background::unit() const {
  const auto isWholeNumber = [](Size size) { return size == std::floor(size); };
  if (repels() && !std::all_of(sizes_.begin(), sizes_.end(), isWholeNumber)) return std::nullopt;
  return strength_;
}

Background Background::restrictedTo(std::span<const Vertex> vertices) const {
  std::vector<Size> sizes(vertices.size());
  for (Index index = 0; index < vertices.size(); ++index) sizes[index] = sizes_[vertices[index]];
  return {strength_, std::move(sizes)};
}

Background Background::merged(const Labels& labels, Index count) const {
  std::vector<Size> sizes(count);
  for (Vertex vertex = 0; vertex < vertexCount(); ++vertex) sizes[labels[vertex]] += sizes_[vertex];
  return {strength_, std::move(sizes)};
}

}  // namespace motif
