#pragma once

#include <vector>

#include "overlap/best_assignment.hpp"
#include "overlap/problem.hpp"

namespace motif::overlap {

struct CurvePoint {
  Index count;
  double score;
  double descriptionLength;
};

struct Choice {
  Index count = 1;
  /// What the quick search found with that many.
  Found found;
  /// In ascending order of count.
  std::vector<CurvePoint> curve;
};

/// The number of communities, up to `most`, whose communities give the shortest description of the problem.
Choice chooseCount(const Problem& problem, Index most, bool allowUnassigned, Stage stage,
                   RunContext& context);

}  // namespace motif::overlap
