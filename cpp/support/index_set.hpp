#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "support/types.hpp"

namespace motif {

/// A set of numbers below a bound, such as vertices, that is quick to test, to list and to clear.
class IndexSet {
 public:
  explicit IndexSet(Index bound) : positions_(bound, noIndex) {}

  [[nodiscard]] bool has(Index item) const { return positions_[item] != noIndex; }
  /// The item's index in `items`, or `noIndex`.
  [[nodiscard]] Index positionOf(Index item) const { return positions_[item]; }
  /// In the order they were added, unless one was removed.
  [[nodiscard]] const std::vector<Index>& items() const { return items_; }
  [[nodiscard]] Index size() const { return static_cast<Index>(items_.size()); }

  void add(Index item) {
    if (has(item)) return;
    positions_[item] = size();
    items_.push_back(item);
  }
  /// The item must be in the set.
  void remove(Index item) {
    items_[positions_[item]] = items_.back();
    positions_[items_.back()] = positions_[item];
    positions_[item] = noIndex;
    items_.pop_back();
  }
  void clear() {
    for (const Index item : items_) positions_[item] = noIndex;
    items_.clear();
  }
  void assign(std::span<const Index> items) {
    clear();
    for (const Index item : items) add(item);
  }

  /// Visits the entries whose `vertex` is in the set. The list ascends by vertex, so that a hub's long list
  /// can be searched rather than read.
  template <typename Entry, typename Visit>
  void forEachIn(std::span<const Entry> list, Visit visit) const {
    if (list.size() <= searchRatio * items_.size()) {
      for (const Entry& entry : list) {
        if (has(entry.vertex)) visit(entry);
      }
      return;
    }
    for (const Vertex vertex : items_) {
      const auto found = std::partition_point(list.begin(), list.end(),
                                              [&](const Entry& entry) { return entry.vertex < vertex; });
      if (found != list.end() && found->vertex == vertex) visit(*found);
    }
  }

  /// Shrinks to the vertices of the list, visiting their entries.
  template <typename Entry, typename Visit>
  void keepThoseIn(std::span<const Entry> list, Visit visit) {
    kept_.clear();
    forEachIn(list, [&](const Entry& entry) {
      kept_.push_back(entry.vertex);
      visit(entry);
    });
    assign(kept_);
  }

  /// What `forEachIn` costs, for `RunContext::addWork`.
  [[nodiscard]] double workToRead(std::size_t listSize) const {
    return 2.0 * static_cast<double>(std::min(listSize, searchRatio * items_.size()));
  }

 private:
  static constexpr std::size_t searchRatio = 16;

  std::vector<Index> positions_;
  std::vector<Index> items_;
  std::vector<Index> kept_;
};

/// The part of a list, ascending by vertex, that comes after `vertex`.
template <typename Entry>
std::span<const Entry> entriesAfter(std::span<const Entry> list, Vertex vertex) {
  const auto first = std::partition_point(list.begin(), list.end(),
                                          [&](const Entry& entry) { return entry.vertex <= vertex; });
  return list.subspan(first - list.begin());
}

}  // namespace motif
