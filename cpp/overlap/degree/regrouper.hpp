#pragma once

#include <span>
#include <vector>

#include "overlap/degree/mover.hpp"
#include "overlap/degree/parts.hpp"

namespace motif::overlap {

/// The moves of whole communities. After each, the vertices nearby settle, and it is undone unless the
/// description is shorter.
class Regrouper {
 public:
  Regrouper(CodedCover& cover, Mover& mover, RunContext& context);

  /// Tries each vertex in all the communities that hold nearly as many of its links as its best. A few shared
  /// vertices may not pay where many do, since only many make the edges between communities rare.
  void widen();
  /// Tries to merge, dissolve and split each community, and to add new ones, up to `most` in all.
  void round(Index most);
  /// Merges communities, the cheapest first, until there are at most this many.
  void reduceTo(Index most);
  /// Makes a community of each connected piece, up to `most` in all. Returns whether it made any.
  bool separate(Index most);

 private:
  void begin();
  /// Returns whether the move is kept.
  bool conclude();
  /// The community that this one is most tied to, for its volume; `noIndex` if it is tied to none.
  Community partnerOf(Community community);
  void merge(Community first, Community second);
  void found(std::span<const Vertex> members, Community parent);
  void split(Community community, Index most);
  /// Sets of these vertices that might be communities.
  Groups seedsIn(std::span<const Vertex> vertices, Links links);

  CodedCover& cover_;
  Mover& mover_;
  RunContext& context_;
  double lengthBefore_ = 0;
  IndexSet scope_;
  /// By community, and 0 between uses.
  std::vector<double> ties_;
};

}  // namespace motif::overlap
