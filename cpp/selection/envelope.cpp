#include "selection/envelope.hpp"

#include <algorithm>
#include <utility>

namespace motif {
namespace {

using Line = Envelope::Line;

/// Where `later`, which rises less, overtakes `earlier`, within the range.
double crossing(const Line& earlier, const Line& later) {
  const double lead = later.start - earlier.start;
  const double lag = earlier.end - later.end;
  if (lead <= 0) return 0;
  return lag <= 0 ? 1 : lead / (lead + lag);
}

}  // namespace

bool Envelope::beats(const Line& challenger, const Line& holder, double position) const {
  return challenger.at(position) < holder.at(position) * (1 - tie_);
}

double Envelope::boundary(Index line) const {
  if (line == 0) return 0;
  return line == lines_.size() ? 1 : crossing(lines_[line - 1], lines_[line]);
}

void Envelope::add(Line line) {
  // The envelope is concave, so a line that wins anywhere wins at a run of its boundaries.
  const auto count = static_cast<Index>(lines_.size());
  Index first = noIndex;
  Index last = 0;
  for (Index corner = 0; count > 0 && corner <= count; ++corner) {
    if (!beats(line, lines_[std::min(corner, count - 1)], boundary(corner))) continue;
    first = std::min(first, corner);
    last = corner;
  }
  if (count == 0) first = 0;
  if (first == noIndex) return;

  // A neighbour that only ties at its far boundary has no interval left either.
  if (first > 0 && !beats(lines_[first - 1], line, boundary(first - 1))) --first;
  if (last < count && !beats(lines_[last], line, boundary(last + 1))) ++last;
  lines_.insert(lines_.erase(lines_.begin() + first, lines_.begin() + last), std::move(line));
}

}  // namespace motif
