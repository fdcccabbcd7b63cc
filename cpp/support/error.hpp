#pragma once

#include <stdexcept>
#include <string>

namespace motif {

enum class ErrorCode { invalidGraph, invalidOption, infeasible, tooLarge, outOfMemory, solverFailed };

/// A failure that reaches the user. The message names the cause and the remedy.
class Error : public std::runtime_error {
 public:
  Error(ErrorCode code, const std::string& message) : std::runtime_error(message), code_(code) {}

  [[nodiscard]] ErrorCode code() const { return code_; }

 private:
  ErrorCode code_;
};

}  // namespace motif
