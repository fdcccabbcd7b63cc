#pragma once

#include <glpk.h>

#include <array>
#include <csetjmp>
#include <span>
#include <vector>

#include "support/linear_program.hpp"

namespace motif {

/// Owns GLPK's environment and one problem, and turns GLPK's fatal errors into exceptions.
class GlpkSession {
 public:
  GlpkSession();
  ~GlpkSession();
  GlpkSession(const GlpkSession&) = delete;
  GlpkSession& operator=(const GlpkSession&) = delete;

  [[nodiscard]] glp_prob* problem() const { return problem_; }

  /// Runs GLPK calls that may fail. A failure jumps out of `calls`, which therefore must hold no object
  /// with a destructor while inside GLPK.
  template <typename Calls>
  void guard(Calls calls) {
    if (!survives([](void* state) { (*static_cast<Calls*>(state))(); }, &calls)) throwFailure();
  }

  /// Only under `guard`.
  void appendRows(std::span<const LinearRow> rows);
  /// The estimated cost of one simplex iteration, in the units of `RunContext::addWork`.
  [[nodiscard]] double workPerIteration() const;

 private:
  bool survives(void (*calls)(void*), void* state);
  [[noreturn]] void throwFailure() const;

  glp_prob* problem_ = nullptr;
  std::jmp_buf recovery_{};
  // Fixed in size, because the failure that it records may be a lack of memory.
  std::array<char, 200> message_{};
  std::vector<int> columns_;
  std::vector<double> coefficients_;
};

}  // namespace motif
