#pragma once

#include <span>
#include <vector>

namespace motif {

/// A sum of doubles without rounding, as parts whose bits do not overlap (Shewchuk 1997).
/// Some ten times slower than a plain sum: it is for where that would cancel.
class ExactSum {
 public:
  void operator+=(double term);
  void operator-=(double term) { *this += -term; }
  /// Exact unless the product underflows.
  void addProduct(double first, double second);
  void clear() { parts_.clear(); }

  /// Within a few roundings of the sum, and of its sign.
  explicit operator double() const;
  [[nodiscard]] std::span<const double> parts() const { return parts_; }

 private:
  /// By rising magnitude.
  std::vector<double> parts_;
};

}  // namespace motif
