#include "support/glpk_session.hpp"

#include <cstring>
#include <string>

#include "support/error.hpp"

namespace motif {

GlpkSession::GlpkSession() {
  if (glp_init_env() != 0) throw Error(ErrorCode::solverFailed, "GLPK is already in use or could not start.");
  glp_term_out(GLP_OFF);
  // GLPK turns its output back on to report a fatal error, and the first line names the cause.
  glp_term_hook(
      [](void* self, const char* text) {
        auto& message = static_cast<GlpkSession*>(self)->message_;
        if (message[0] == '\0') std::strncpy(message.data(), text, message.size() - 1);
        return 1;
      },
      this);
  glp_error_hook([](void* self) { std::longjmp(static_cast<GlpkSession*>(self)->recovery_, 1); }, this);
  if (!survives([](void* self) { static_cast<GlpkSession*>(self)->problem_ = glp_create_prob(); }, this)) {
    glp_free_env();
    throwFailure();
  }
}

GlpkSession::~GlpkSession() {
  glp_free_env();
}

// Not inlined: wasm cannot compile setjmp into a function that also handles exceptions.
[[gnu::noinline]] bool GlpkSession::survives(void (*calls)(void*), void* state) {
  message_[0] = '\0';
  if (setjmp(recovery_) != 0) return false;
  calls(state);
  return true;
}

void GlpkSession::throwFailure() const {
  const std::string cause(message_.data(), std::strcspn(message_.data(), "\n"));
  if (cause.find("memory") != std::string::npos) {
    throw Error(ErrorCode::outOfMemory, "GLPK ran out of memory. Use a smaller graph or another method.");
  }
  throw Error(ErrorCode::solverFailed, "GLPK failed (" + cause + "). Try another method.");
}

void GlpkSession::appendRows(std::span<const LinearRow> rows) {
  if (rows.empty()) return;
  int index = glp_add_rows(problem_, static_cast<int>(rows.size()));
  for (const LinearRow& row : rows) {
    // GLPK counts from 1, in its arrays too.
    columns_.assign(1, 0);
    coefficients_.assign(1, 0);
    for (const LinearTerm& term : row.terms) {
      columns_.push_back(static_cast<int>(term.column) + 1);
      coefficients_.push_back(term.coefficient);
    }
    glp_set_mat_row(problem_, index, static_cast<int>(row.terms.size()), columns_.data(),
                    coefficients_.data());
    glp_set_row_bnds(problem_, index++, GLP_UP, 0, row.limit);
  }
}

double GlpkSession::workPerIteration() const {
  return 2000 + 20.0 * (glp_get_num_rows(problem_) + glp_get_num_cols(problem_)) +
         4.0 * glp_get_num_nz(problem_);
}

}  // namespace motif
