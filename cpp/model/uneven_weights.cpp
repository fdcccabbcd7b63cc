#include "model/uneven_weights.hpp"

#include <algorithm>

namespace motif {
namespace {

/// In units of the mean weight. Each capping lowers the mean, which an outlier may have set.
constexpr double weightCap = 5;
constexpr Index cappings = 10;

}  // namespace

double totalWeight(const std::vector<Pair>& pairs) {
  double total = 0;
  for (const Pair& pair : pairs) total += pair.coefficient;
  return total;
}

void capOutliers(std::vector<Pair>& pairs) {
  for (Index capping = 0; capping < cappings && !pairs.empty(); ++capping) {
    const double cap = weightCap * totalWeight(pairs) / static_cast<double>(pairs.size());
    for (Pair& pair : pairs) pair.coefficient = std::min(pair.coefficient, cap);
  }
}

double effectiveCount(const std::vector<Pair>& pairs) {
  const double sum = totalWeight(pairs);
  double squares = 0;
  for (const Pair& pair : pairs) squares += pair.coefficient * pair.coefficient;
  return pairs.empty() ? 0 : sum * sum / squares;
}

}  // namespace motif
