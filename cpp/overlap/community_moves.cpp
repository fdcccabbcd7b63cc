#include "overlap/community_moves.hpp"

#include <array>

namespace motif::overlap {
namespace {

constexpr Index seedAttempts = 32;

}  // namespace

CommunityMoves::CommunityMoves(Annealer& annealer)
    : annealer_(annealer),
      problem_(annealer.problem()),
      assignment_(annealer.assignment()),
      random_(annealer.random()),
      chosen_(problem_.vertexCount()) {}

Vertex CommunityMoves::pickVertex() {
  return problem_.active[random_.below(static_cast<Index>(problem_.active.size()))];
}

Vertex CommunityMoves::pickNeighbor(Vertex vertex) {
  const auto ties = problem_.ties[vertex];
  const auto draw = [&] { return ties[random_.below(static_cast<Index>(ties.size()))]; };
  const Tie first = draw();
  const Tie second = draw();
  return (problem_.targets[first.target].weight >= problem_.targets[second.target].weight ? first : second)
      .vertex;
}

Community CommunityMoves::pickCommunityOf(Vertex vertex) {
  const auto own = listBits(assignment_.features()[vertex]);
  return own.empty() ? noIndex : own[random_.below(static_cast<Index>(own.size()))];
}

/// Small communities have the least to lose, so they are picked more often.
Community CommunityMoves::pickVictim() {
  const Community first = random_.below(assignment_.communityCount());
  const Community second = random_.below(assignment_.communityCount());
  return assignment_.size(first) <= assignment_.size(second) ? first : second;
}

/// Empties a community. With `merge`, its members join one that borders on it.
void CommunityMoves::vacate(Community community, bool merge) {
  const auto members = listBits(assignment_.members()[community]);
  Community heir = noIndex;
  for (Index attempt = 0; merge && !members.empty() && attempt < seedAttempts && heir == noIndex; ++attempt) {
    heir = pickCommunityOf(pickNeighbor(members[random_.below(static_cast<Index>(members.size()))]));
    if (heir == community) heir = noIndex;
  }
  for (const Vertex vertex : members) {
    annealer_.force(vertex, community);
    if (heir != noIndex && !assignment_.has(vertex, heir)) annealer_.force(vertex, heir);
  }
}

/// Grows a clique at random from an edge, if possible one that no community holds.
void CommunityMoves::seedFromClique(Community community) {
  Vertex first = 0;
  Vertex next = 0;
  for (Index attempt = 0; attempt < seedAttempts; ++attempt) {
    first = pickVertex();
    next = pickNeighbor(first);
    if (countCommon(assignment_.features()[first], assignment_.features()[next]) == 0) break;
  }
  annealer_.force(first, community);
  chosen_.clear();
  for (const Tie& tie : problem_.ties[first]) {
    if (problem_.targets[tie.target].weight > 0) chosen_.add(tie.vertex);
  }
  for (std::vector<Vertex> candidates;; candidates.clear()) {
    annealer_.force(next, community);
    chosen_.forEachIn(problem_.ties[next], [&](const Tie& tie) {
      if (isSimilar(tie)) candidates.push_back(tie.vertex);
    });
    if (candidates.empty()) return;
    chosen_.assign(candidates);
    next = candidates[random_.below(chosen_.size())];
  }
}

/// Takes over up to half of another community, breadth first from one member.
void CommunityMoves::seedBySplitting(Community community) {
  const Vertex root = pickVertex();
  const Community source = pickCommunityOf(root);
  if (source == noIndex) return seedFromClique(community);
  const Index wanted = 2 + random_.below(assignment_.size(source) / 2 + 1);
  chosen_.clear();
  chosen_.add(root);
  for (Index next = 0; next < chosen_.size() && chosen_.size() < wanted; ++next) {
    for (const Tie& tie : problem_.ties[chosen_.items()[next]]) {
      const bool isDrawn = assignment_.has(tie.vertex, source) && isSimilar(tie);
      if (isDrawn && chosen_.size() < wanted) chosen_.add(tie.vertex);
    }
  }
  for (const Vertex vertex : chosen_.items()) {
    annealer_.force(vertex, source);
    annealer_.force(vertex, community);
  }
}

/// A vertex leaves a community where it has strangers, and founds this one with its neighbours from there.
/// None of its edges or triangles is lost, so a spare community always pays.
void CommunityMoves::seedByDetaching(Community community) {
  for (Index attempt = 0; attempt < seedAttempts; ++attempt) {
    const Vertex founder = pickVertex();
    const Community source = pickCommunityOf(founder);
    if (source == noIndex) continue;
    chosen_.clear();
    chosen_.add(founder);
    for (const Tie& tie : problem_.ties[founder]) {
      if (isSimilar(tie) && assignment_.has(tie.vertex, source)) chosen_.add(tie.vertex);
    }
    if (chosen_.size() == assignment_.size(source)) continue;
    annealer_.force(founder, source);
    for (const Vertex vertex : chosen_.items()) annealer_.force(vertex, community);
    return;
  }
}

void CommunityMoves::seed(Community community) {
  constexpr std::array ways{&CommunityMoves::seedFromClique, &CommunityMoves::seedBySplitting,
                            &CommunityMoves::seedByDetaching};
  (this->*ways[random_.below(ways.size())])(community);
}

/// A vertex takes a neighbour's communities in place of its own.
void CommunityMoves::copyNeighbor() {
  const Vertex vertex = pickVertex();
  const Bits model = assignment_.features()[pickNeighbor(vertex)];
  for (Index word = 0; word < model.size(); ++word) {
    forEachBit(model[word] ^ assignment_.features()[vertex][word], word,
               [&](Community community) { annealer_.force(vertex, community); });
  }
}

void CommunityMoves::attempt(double workLimit) {
  const double costBefore = annealer_.cost();
  annealer_.checkpoint();
  if (random_.below(2) == 0) {
    copyNeighbor();
  } else {
    const Community victim = pickVictim();
    vacate(victim, random_.below(2) == 0);
    seed(victim);
  }
  annealer_.settle(workLimit);
  if (annealer_.cost() > costBefore + annealer_.tolerance()) annealer_.rollBack();
}

bool CommunityMoves::fillEmpty(double workLimit) {
  bool hasFilled = false;
  Index misses = 0;
  for (Community community = 0; community < assignment_.communityCount(); ++community) {
    while (assignment_.size(community) == 0) {
      if (misses == seedAttempts || annealer_.isSpent(workLimit)) return hasFilled;
      const double costBefore = annealer_.cost();
      annealer_.checkpoint();
      seed(community);
      const bool gains = annealer_.cost() < costBefore - annealer_.tolerance();
      if (!gains) annealer_.rollBack();
      misses = gains ? 0 : misses + 1;
      hasFilled = hasFilled || gains;
    }
  }
  return hasFilled;
}

}  // namespace motif::overlap
