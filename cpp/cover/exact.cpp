#include "cover/exact.hpp"

#include <algorithm>
#include <cmath>
#include <deque>

#include "cover/maximal_cliques.hpp"
#include "cover/part_solver.hpp"
#include "cover/reduce.hpp"

namespace motif::cover {
namespace {

/// The elements of all listed cliques, counted with repeats, and the cliques themselves. These cap the
/// memory.
constexpr Index maxEntries = 8'000'000;
constexpr Index maxCliques = 1'000'000;
constexpr double listingWork = 3e9;
constexpr double reductionWork = 2e9;
constexpr double solvingWork = 6e9;
/// Each part first gets this much work for each of its entries, and more in each later round.
constexpr double firstHelping = 500;
constexpr double growth = 3;

class GapCloser {
 public:
  GapCloser(Solution start, RunContext& context, const ExactListener& listener)
      : start_(std::move(start)), context_(context), listener_(listener) {}

  /// False if the time ran out.
  bool prepare(const Graph& graph, const Elements& elements) {
    const SetSystem system(listCliques(graph, elements), elements.count());
    if (context_.outOfTime()) return false;
    kernel_ = reduce(system, context_.work() + reductionWork, context_);
    if (context_.outOfTime()) return false;
    for (const Subsystem& part : kernel_.parts) solvers_.emplace_back(part.system, context_);
    return true;
  }

  void solveParts(bool untilTimeLimit) {
    const double from = context_.work();
    const double budget = untilTimeLimit ? HUGE_VAL : solvingWork;
    const PartSolver::Pulse pulse = [&](std::string_view phase) {
      if (context_.progressDue()) listener_(phase, 0.2 + 0.8 * (context_.work() - from) / budget, best());
    };
    bool isOpen = true;
    for (double helping = firstHelping; isOpen; helping *= growth) {
      isOpen = false;
      for (Index part = 0; part < solvers_.size(); ++part) {
        PartSolver& solver = solvers_[part];
        const double work =
            std::min(helping * kernel_.parts[part].system.entryCount(), from + budget - context_.work());
        if (work <= 0 || context_.outOfTime()) return;
        if (solver.isSolved()) continue;
        if (listedAll_) {
          solver.closeGap(work, pulse);
        } else {
          solver.lowerCover(work, pulse);
        }
        isOpen = isOpen || !solver.isSolved();
      }
      isOpen = isOpen && coverSize() > start_.lowerBound;
    }
  }

  [[nodiscard]] Solution best() const {
    Solution solution;
    solution.lowerBound = start_.lowerBound;
    if (listedAll_) {
      auto bound = static_cast<Index>(kernel_.forced.size());
      for (const PartSolver& solver : solvers_) bound += solver.lowerBound();
      solution.lowerBound = std::max(bound, start_.lowerBound);
    }
    if (coverSize() >= start_.cliques.size()) {
      solution.cliques = start_.cliques;
      return solution;
    }
    const auto take = [&](Index set) {
      solution.cliques.emplace_back(cliques_[set].begin(), cliques_[set].end());
    };
    for (const Index set : kernel_.forced) take(set);
    for (Index part = 0; part < solvers_.size(); ++part) {
      for (const Index set : solvers_[part].best()) take(kernel_.parts[part].sets[set]);
    }
    return solution;
  }

 private:
  [[nodiscard]] std::size_t coverSize() const {
    std::size_t size = kernel_.forced.size();
    for (const PartSolver& solver : solvers_) size += solver.best().size();
    return size;
  }

  /// The elements of each clique. If not all fit, the cliques of the first cover make up for the rest.
  Buckets<Index> listCliques(const Graph& graph, const Elements& elements) {
    Buckets<Index> sets;
    IndexSet members(graph.vertexCount());
    const auto add = [&](std::span<const Vertex> clique) {
      members.assign(clique);
      const Index before = sets.itemCount();
      context_.addWork(elements.forEachInside(members, [&](Element element) { sets.append(element); }));
      if (sets.itemCount() == before) return;
      sets.closeBucket();
      for (const Vertex vertex : clique) cliques_.append(vertex);
      cliques_.closeBucket();
    };
    listedAll_ = forEachMaximalClique(graph, context_.work() + listingWork, context_, [&](auto clique) {
      add(clique);
      if (sets.keyCount() % 256 == 0 && context_.progressDue()) listener_("reduce", 0.1, start_);
      return sets.itemCount() <= maxEntries && sets.keyCount() <= maxCliques;
    });
    if (listedAll_ || context_.timedOut()) return sets;
    context_.warn("There are too many maximal cliques to list, so the lower bound is a weak one.");
    for (const auto& clique : start_.cliques) add(clique);
    return sets;
  }

  Solution start_;
  RunContext& context_;
  const ExactListener& listener_;
  Buckets<Vertex> cliques_;
  bool listedAll_ = false;
  Kernel kernel_;
  std::deque<PartSolver> solvers_;
};

}  // namespace

Solution closeGap(const Graph& graph, const Elements& elements, Solution start, bool untilTimeLimit,
                  RunContext& context, const ExactListener& listener) {
  GapCloser closer(start, context, listener);
  if (!closer.prepare(graph, elements)) return start;
  closer.solveParts(untilTimeLimit);
  return closer.best();
}

}  // namespace motif::cover
