#pragma once

#include <array>
#include <optional>

#include "model/model.hpp"

namespace motif {

/// A part of a sweep's range, between two values at which the optimum was proved.
struct Stretch {
  struct End {
    Parameters parameters;
    /// No partition there costs less than the one in question by more than this.
    double lead;
  };
  std::array<End, 2> ends;
};

struct StretchVerdict {
  bool optimal;
  /// If it is not: where, from 0 to 1, another solve could settle the matter.
  std::optional<double> doubt = std::nullopt;
};

/// Whether the partition is optimal throughout. Another's lead is linear along the stretch, but the cost is
/// only convex: a lead that is negligible at the ends need not be so where the cost dips.
StretchVerdict judge(const Model& model, const Labels& labels, const Stretch& stretch);

}  // namespace motif
