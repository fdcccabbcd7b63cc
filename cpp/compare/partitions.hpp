#pragma once

#include "compare/grouping.hpp"

namespace motif::compare {

/// Mutual information is normalised by the arithmetic mean of the two entropies.
struct PartitionAgreement {
  double nmi = 1;
  double ami = 1;
  double ari = 1;
};

/// Whether every vertex is in exactly one community.
bool isPartition(const Grouping& grouping);

PartitionAgreement comparePartitions(const Grouping& first, const Grouping& second);

}  // namespace motif::compare
