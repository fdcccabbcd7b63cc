#include "relaxation/frontier.hpp"

#include <algorithm>

namespace motif {
namespace {

constexpr double mostSavedBytes = 2e8;
/// Past this the newest node goes first, so that the frontier stops growing.
constexpr std::size_t mostOpenNodes = 50'000;

}  // namespace

Frontier::Snapshot::Snapshot(Ascent::State saved, double& total)
    : state(std::move(saved)), totalBytes(total) {
  std::erase_if(state.rows.longRows, [](const LongRow& row) { return row.multiplier == 0; });
  state.rows.longRows.shrink_to_fit();
  // The same on every platform, unlike sizeof.
  std::size_t words = state.centre.size() + 4 * state.rows.triangles.size() + 3 * state.rows.tuples.size();
  for (const LongRow& row : state.rows.longRows) words += 12 + row.variables.size();
  bytes = 4.0 * static_cast<double>(words);
  totalBytes += bytes;
}

void Frontier::branch(Index pair, double bound, const Ascent& ascent, const Fixings& fixings, Index number) {
  Node child = std::move(current_);
  child.bound = bound;
  child.path = std::make_shared<Path>(
      Path{child.path, fixings.since(child.path ? child.path->length : 0), fixings.count()});
  if (savedBytes_ < mostSavedBytes) child.snapshot = std::make_shared<Snapshot>(ascent.save(), savedBytes_);
  const bool leansApart = ascent.point()[pair] > 0.5F;
  for (const bool split : {!leansApart, leansApart}) {
    child.number = number + (split ? 1 : 0);
    child.decision = {pair, split};
    open_.push_back(child);
  }
  bound_ = std::min(bound_, bound);
}

double Frontier::advance(Ascent& ascent, Fixings& fixings) {
  const auto isLeast = [this](const Node& node) { return node.bound == bound_; };
  const auto next =
      open_.size() > mostOpenNodes ? open_.rbegin() : std::find_if(open_.rbegin(), open_.rend(), isLeast);
  current_ = std::move(*next);
  open_.erase(next.base() - 1);
  bound_ = HUGE_VAL;
  for (const Node& node : open_) bound_ = std::min(bound_, node.bound);

  fixings.undo(0);
  for (const Path* path = current_.path.get(); path; path = path->above.get()) {
    for (const auto& [variable, split] : path->fixings) fixings.fix(variable, split);
  }
  fixings.fix(current_.decision.variable, current_.decision.split);
  ascent.restore(current_.snapshot->state);
  return current_.bound;
}

}  // namespace motif
