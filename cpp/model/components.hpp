#pragma once

#include <vector>

#include "model/instance.hpp"
#include "model/labels.hpp"

namespace motif {

/// Splits each cluster into the parts that its attractive pairs and tuples connect, which never raises the
/// cost. The result is renumbered.
Labels connectedParts(const Instance& instance, const Labels& labels);

/// Some optimal partition keeps these apart, so each can be solved alone.
Labels components(const Instance& instance);

/// The instance that each group induces, without the offset. Its vertex i is the group's i-th.
/// The groups are disjoint.
std::vector<Instance> induce(const Instance& instance, const Groups& groups);

}  // namespace motif
