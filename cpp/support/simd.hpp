#pragma once

#include <cstdint>

namespace motif {

// The compilers' own vector types become wasm SIMD, SSE or NEON, and round alike on each.
using Floats = float __attribute__((vector_size(16)));
using Doubles = double __attribute__((vector_size(16)));
using Integers = std::int32_t __attribute__((vector_size(16)));

inline constexpr int laneCount = 4;

inline Floats splat(float value) {
  return Floats{value, value, value, value};
}

// In this form each is one instruction; wasm's min and max are slow, for the sake of NaN.
inline Floats lesser(Floats a, Floats b) {
  return b < a ? b : a;
}

inline Floats greater(Floats a, Floats b) {
  return a < b ? b : a;
}

/// Wasm engines branch on a choice between two scalars, but not between two vectors.
inline double lesserOf(double a, double b) {
  const Doubles first{a, a};
  const Doubles second{b, b};
  return (second < first ? second : first)[0];
}

inline Floats clampToUnit(Floats values) {
  return lesser(greater(values, splat(0)), splat(1));
}

inline float sumOfLanes(Floats values) {
  return (values[0] + values[1]) + (values[2] + values[3]);
}

inline bool anyLane(Integers mask) {
  using Halves = std::int64_t __attribute__((vector_size(16)));
  const auto halves = reinterpret_cast<Halves>(mask);
  return (halves[0] | halves[1]) != 0;
}

}  // namespace motif
