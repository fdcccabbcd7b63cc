#include "support/run_context.hpp"

#include <algorithm>

namespace motif {
namespace {

constexpr double reportIntervalMs = 40;

}  // namespace

RunContext::RunContext(std::uint64_t seed, std::optional<double> timeLimitMs, Listener listener)
    : seed_(seed), timeLimitMs_(timeLimitMs), listener_(std::move(listener)) {}

double RunContext::elapsedMs() const {
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start_).count();
}

bool RunContext::outOfTime() {
  timedOut_ = timedOut_ || (timeLimitMs_ && elapsedMs() >= *timeLimitMs_);
  return timedOut_;
}

double RunContext::timeFraction() const {
  return timeLimitMs_ ? elapsedMs() / std::max(*timeLimitMs_, 1e-3) : 0;
}

bool RunContext::progressDue() const {
  return listener_ && elapsedMs() >= nextReportMs_;
}

void RunContext::report(Progress progress) {
  if (!listener_) return;
  fraction_ = std::min(1.0, std::max({fraction_, progress.fraction, timeFraction()}));
  progress.fraction = fraction_;
  listener_(progress);
  nextReportMs_ = elapsedMs() + reportIntervalMs;
}

void RunContext::warn(std::string message) {
  if (std::find(warnings_.begin(), warnings_.end(), message) != warnings_.end()) return;
  warnings_.push_back(std::move(message));
}

}  // namespace motif
