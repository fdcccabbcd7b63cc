#include "support/run_context.hpp"

#include <algorithm>

namespace motif {
namespace {

constexpr double reportIntervalMs = 40;
constexpr double pollIntervalMs = 10;

}  // namespace

RunContext::RunContext(std::uint64_t seed, std::optional<double> timeLimitMs, Listener listener,
                       std::function<bool()> isStopped)
    : seed_(seed),
      timeLimitMs_(timeLimitMs),
      listener_(std::move(listener)),
      isStopped_(std::move(isStopped)) {}

RunContext RunContext::quiet(double share) const {
  const auto left = timeLimitMs_ ? std::optional(share * (*timeLimitMs_ - elapsedMs())) : std::nullopt;
  return RunContext(seed_, left, nullptr, isStopped_);
}

double RunContext::elapsedMs() const {
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start_).count();
}

bool RunContext::outOfTime() {
  if (timedOut_ || (!timeLimitMs_ && !isStopped_)) return timedOut_;
  const double now = elapsedMs();
  if (isStopped_ && now >= nextPollMs_) {
    nextPollMs_ = now + pollIntervalMs;
    if (isStopped_()) timeLimitMs_ = 0;
  }
  return timedOut_ = timeLimitMs_ && now >= *timeLimitMs_;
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
