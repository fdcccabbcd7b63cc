#include "certificate/recorder.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace motif {
namespace {

double sizeOf(const Witness& witness) {
  return static_cast<double>(witness.rows.size() - witness.multipliers.size() + witness.prices.size());
}

}  // namespace

Recorder::Recorder(PartRecord& record, double room) : record_(record), room_(room) {
  record_.nodes.resize(1);
}

Index Recorder::branch(Vertex first, Vertex second) {
  const auto child = static_cast<Index>(record_.nodes.size());
  record_.nodes.resize(child + 2);
  record_.nodes[child].parent = record_.nodes[child + 1].parent = current_;
  NodeRecord& node = record_.nodes[current_];
  node.child = child;
  node.first = first;
  node.second = second;
  return child;
}

bool Recorder::keep(Witness witness) {
  NodeRecord& node = record_.nodes[current_];
  const double size = record_.size - sizeOf(node.witness) + sizeOf(witness);
  if (size > room_) {
    isFull_ = true;
    return false;
  }
  record_.size = size;
  node.witness = std::move(witness);
  if (node.parent == noIndex) return true;

  // Once both children do as well, the parent's witness proves nothing more.
  NodeRecord& parent = record_.nodes[node.parent];
  const auto boundOf = [this](Index child) { return record_.nodes[child].witness.bound; };
  if (std::min(boundOf(parent.child), boundOf(parent.child + 1)) >= parent.witness.bound) {
    record_.size -= sizeOf(parent.witness);
    parent.witness = {.bound = parent.witness.bound};
  }
  return true;
}

void Recorder::closeByFixings() {
  keep({.bound = HUGE_VAL});
}

}  // namespace motif
