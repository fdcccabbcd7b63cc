#include "model/background.hpp"

#include <cmath>
#include <utility>

namespace motif {
namespace {

bool isEven(Background::Size size) {
  return size.out == size.in;
}

}  // namespace

Background::Background(double strength, const std::vector<double>& sizes)
    : strength_(strength / 2), sizes_(sizes.size()) {
  for (Vertex vertex = 0; vertex < sizes.size(); ++vertex) sizes_[vertex] = {sizes[vertex], sizes[vertex]};
}

Background Background::directed(double strength, std::vector<Size> sizes) {
  Background background;
  background.strength_ = strength;
  background.sizes_ = std::move(sizes);
  return background;
}

double Background::largestRepulsion() const {
  Size largest;
  for (const Size& size : sizes_) largest = {std::max(largest.out, size.out), std::max(largest.in, size.in)};
  return repulsion(largest, largest);
}

std::optional<double> Background::unit() const {
  const auto isWhole = [](Size size) { return size == Size{std::floor(size.out), std::floor(size.in)}; };
  if (repels() && !std::all_of(sizes_.begin(), sizes_.end(), isWhole)) return std::nullopt;
  return std::all_of(sizes_.begin(), sizes_.end(), isEven) ? 2 * strength_ : strength_;
}

bool Background::areProportional(Vertex first, Vertex second) const {
  const Size a = sizes_[first];
  const Size b = sizes_[second];
  return !repels() || a == b || (isEven(a) && isEven(b)) || a.out + b.out == 0 || a.in + b.in == 0;
}

Background Background::restrictedTo(std::span<const Vertex> vertices) const {
  std::vector<Size> sizes(vertices.size());
  for (Index index = 0; index < vertices.size(); ++index) sizes[index] = sizes_[vertices[index]];
  return directed(strength_, std::move(sizes));
}

Background Background::merged(const Labels& labels, Index count) const {
  std::vector<Size> sizes(count);
  for (Vertex vertex = 0; vertex < vertexCount(); ++vertex) sizes[labels[vertex]] += sizes_[vertex];
  return directed(strength_, std::move(sizes));
}

}  // namespace motif
