#include "support/exact_sum.hpp"

#include <cmath>
#include <numeric>
#include <utility>

namespace motif {
namespace {

/// Two halves of 26 bits, whose products round nothing (Dekker 1971).
std::pair<double, double> halvesOf(double value) {
  const double spread = (0x1p27 + 1) * value;
  const double high = spread - (spread - value);
  return {high, value - high};
}

}  // namespace

void ExactSum::operator+=(double term) {
  std::size_t kept = 0;
  for (double part : parts_) {
    if (std::abs(term) < std::abs(part)) std::swap(term, part);
    const double sum = term + part;
    const double lost = part - (sum - term);
    if (lost != 0) parts_[kept++] = lost;
    term = sum;
  }
  parts_.resize(kept);
  if (term != 0) parts_.push_back(term);
}

void ExactSum::addProduct(double first, double second) {
  const auto [firstHigh, firstLow] = halvesOf(first);
  const auto [secondHigh, secondLow] = halvesOf(second);
  for (const double product :
       {firstHigh * secondHigh, firstHigh * secondLow, firstLow * secondHigh, firstLow * secondLow})
    *this += product;
}

ExactSum::operator double() const {
  return std::accumulate(parts_.rbegin(), parts_.rend(), 0.0);
}

}  // namespace motif
