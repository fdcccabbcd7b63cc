#pragma once

#include "overlap/annealer.hpp"
#include "support/index_set.hpp"

namespace motif::overlap {

/// Changes that single vertices cannot make one at a time.
class CommunityMoves {
 public:
  explicit CommunityMoves(Annealer& annealer);

  /// Makes one move at random, settles, and undoes it unless the cost ends no higher.
  void attempt(double workLimit);
  /// Starts empty communities wherever that gains at once. Returns whether it started any.
  bool fillEmpty(double workLimit);

 private:
  [[nodiscard]] bool isSimilar(const Tie& tie) const { return problem_.targets[tie.target].weight >= 0.5; }
  Community pickVictim();
  Vertex pickVertex();
  Vertex pickNeighbor(Vertex vertex);
  /// `noIndex` if the vertex is in none.
  Community pickCommunityOf(Vertex vertex);

  void vacate(Community community, bool merge);
  void seed(Community community);
  void seedByDetaching(Community community);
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
