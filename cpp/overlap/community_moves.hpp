#pragma once

#include "overlap/annealer.hpp"
#include "support/index_set.hpp"

namespace motif::overlap {

/// Changes that single vertices cannot make one at a time. Each is followed by `Annealer::settle`.
class CommunityMoves {
 public:
  explicit CommunityMoves(Annealer& annealer);

  /// Makes one move at random, and undoes it unless the cost ends no higher.
  void attempt(double workLimit);
  /// Tries to start each empty community somewhere.
  void fillEmpty(double workLimit);

 private:
  void conclude(double costBefore, double workLimit);
  Community pickVictim();
  Vertex pickVertex();
  Vertex pickNeighbor(Vertex vertex);
  /// `noIndex` if the vertex is in none.
  Community pickCommunityOf(Vertex vertex);

  void vacate(Community community, bool merge);
  void seedFromClique(Community community);
  void seedBySplitting(Community community);
  void copyNeighbor();

  Annealer& annealer_;
  const Problem& problem_;
  const Assignment& assignment_;
  Random& random_;
  IndexSet chosen_;
};

}  // namespace motif::overlap
