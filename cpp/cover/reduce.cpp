#include "cover/reduce.hpp"

#include <algorithm>

#include "support/bit_matrix.hpp"
#include "support/disjoint_sets.hpp"

namespace motif::cover {
namespace {

/// The sets with their elements, or the elements with their sets.
struct Side {
  explicit Side(const Buckets<Index>& all) : lists(all), isAlive(all.keyCount(), 1), sizes(all.keyCount()) {
    for (Index item = 0; item < sizes.size(); ++item) sizes[item] = static_cast<Index>(all[item].size());
  }

  const Buckets<Index>& lists;
  std::vector<char> isAlive;
  /// How many of each list are alive.
  std::vector<Index> sizes;
  /// Each size when the item was last compared with the others. Only shrinking can put it within another.
  std::vector<Index> comparedAt = std::vector<Index>(sizes.size(), noIndex);
};

class Reducer {
 public:
  Reducer(const SetSystem& system, double workLimit, RunContext& context)
      : sets_(system.elementsOf),
        elements_(system.setsOf),
        workLimit_(workLimit),
        context_(context),
        isMarked_(std::max(system.setCount(), system.elementCount())) {}

  Kernel run() {
    Kernel kernel;
    for (Index removedBefore = noIndex; removedBefore != removed_ && !isSpent();) {
      removedBefore = removed_;
      takeForced(kernel.forced);
      forEachContainment(elements_, sets_, [&](Index, Index larger) { remove(larger, elements_, sets_); });
      forEachContainment(sets_, elements_, [&](Index smaller, Index) { remove(smaller, sets_, elements_); });
    }
    kernel.parts = split();
    return kernel;
  }

 private:
  bool isSpent() { return context_.work() > workLimit_ || context_.outOfTime(); }

  void remove(Index item, Side& side, Side& opposite) {
    side.isAlive[item] = 0;
    ++removed_;
    for (const Index other : side.lists[item]) --opposite.sizes[other];
  }

  void takeForced(std::vector<Index>& forced) {
    for (Index element = 0; element < elements_.sizes.size(); ++element) {
      if (elements_.isAlive[element] == 0 || elements_.sizes[element] != 1) continue;
      const auto holders = elements_.lists[element];
      const Index set =
          *std::find_if(holders.begin(), holders.end(), [&](Index s) { return sets_.isAlive[s] != 0; });
      forced.push_back(set);
      remove(set, sets_, elements_);
      for (const Index covered : sets_.lists[set]) {
        if (elements_.isAlive[covered] != 0) remove(covered, elements_, sets_);
      }
    }
  }

  /// One bit for each live entry of a list, so that most lists are told apart in one step.
  std::vector<Word> signaturesOf(const Side& side, const Side& opposite) {
    std::vector<Word> signatures(side.sizes.size());
    for (Index item = 0; item < signatures.size(); ++item) {
      if (side.isAlive[item] == 0) continue;
      for (const Index entry : side.lists[item]) {
        signatures[item] |= static_cast<Word>(opposite.isAlive[entry]) << ((entry * 0x9e3779b1U) >> 26U);
      }
      context_.addWork(2.0 * static_cast<double>(side.lists[item].size()));
    }
    return signatures;
  }

  /// Calls `found(smaller, larger)` for live items of which the first's list lies within the second's.
  template <typename Found>
  void forEachContainment(Side& side, const Side& opposite, Found found) {
    const std::vector<Word> signatures = signaturesOf(side, opposite);
    for (Index item = 0; item < signatures.size(); ++item) {
      if (item % 64 == 0 && isSpent()) return;
      const Index size = side.sizes[item];
      if (side.isAlive[item] == 0 || size == 0 || std::exchange(side.comparedAt[item], size) == size)
        continue;

      Index rarest = noIndex;
      for (const Index entry : side.lists[item]) {
        isMarked_[entry] = opposite.isAlive[entry];
        const bool isRarer = rarest == noIndex || opposite.sizes[entry] < opposite.sizes[rarest];
        if (isMarked_[entry] != 0 && isRarer) rarest = entry;
      }
      std::size_t steps = 2 * side.lists[item].size() + opposite.lists[rarest].size();
      for (const Index other : opposite.lists[rarest]) {
        if (side.isAlive[item] == 0) break;
        if ((signatures[item] & ~signatures[other]) != 0 || other == item || side.isAlive[other] == 0)
          continue;
        if (side.sizes[other] < size) continue;
        Index common = 0;
        for (const Index entry : side.lists[other]) common += isMarked_[entry];
        steps += side.lists[other].size();
        if (common == size) found(item, other);
      }
      for (const Index entry : side.lists[item]) isMarked_[entry] = 0;
      context_.addWork(1.5 * static_cast<double>(steps));
    }
  }

  [[nodiscard]] std::vector<Subsystem> split() const {
    const auto setCount = static_cast<Index>(sets_.sizes.size());
    DisjointSets connected(setCount);
    std::vector<Index> firstHolder(elements_.sizes.size(), noIndex);
    std::vector<Index> useful;
    for (Index set = 0; set < setCount; ++set) {
      if (sets_.isAlive[set] == 0 || sets_.sizes[set] == 0) continue;
      useful.push_back(set);
      for (const Index element : sets_.lists[set]) {
        if (elements_.isAlive[element] == 0) continue;
        if (firstHolder[element] == noIndex) firstHolder[element] = set;
        connected.unite(firstHolder[element], set);
      }
    }
    const Buckets<Index> setsByPart(setCount, [&](auto put) {
      for (const Index set : useful) put(connected.find(set), set);
    });

    std::vector<Subsystem> parts;
    std::vector<Index> renumbered(elements_.sizes.size(), noIndex);
    for (Index part = 0; part < setCount; ++part) {
      if (!setsByPart[part].empty()) parts.push_back(extract(setsByPart[part], renumbered));
    }
    return parts;
  }

  [[nodiscard]] Subsystem extract(std::span<const Index> sets, std::vector<Index>& renumbered) const {
    Buckets<Index> lists;
    Index elementCount = 0;
    for (const Index set : sets) {
      for (const Index element : sets_.lists[set]) {
        if (elements_.isAlive[element] == 0) continue;
        if (renumbered[element] == noIndex) renumbered[element] = elementCount++;
        lists.append(renumbered[element]);
      }
      lists.closeBucket();
    }
    return {SetSystem(std::move(lists), elementCount), {sets.begin(), sets.end()}};
  }

  Side sets_;
  Side elements_;
  double workLimit_;
  RunContext& context_;
  std::vector<char> isMarked_;
  Index removed_ = 0;
};

}  // namespace

Kernel reduce(const SetSystem& system, double workLimit, RunContext& context) {
  return Reducer(system, workLimit, context).run();
}

}  // namespace motif::cover
