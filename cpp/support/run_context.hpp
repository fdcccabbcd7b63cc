#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "support/types.hpp"

namespace motif {

struct Progress {
  std::string_view phase;
  double fraction = 0;
  /// The best answer so far.
  Groups groups;
  /// Named as in the public API: cost, lowerBound, score, ...
  std::vector<std::pair<std::string_view, std::optional<double>>> figures;
};

/// What one call shares across its solvers: seed, time limit, progress and warnings.
/// Only `outOfTime` may steer a solver by the clock; budgets count work, so that results repeat.
class RunContext {
 public:
  using Listener = std::function<void(const Progress&)>;

  explicit RunContext(std::uint64_t seed = 1, std::optional<double> timeLimitMs = std::nullopt,
                      Listener listener = nullptr, std::function<bool()> isStopped = nullptr);

  /// For a part of the call whose progress and warnings are its own. It gets this share of the time that is
  /// left.
  [[nodiscard]] RunContext quiet(double share = 1) const;

  [[nodiscard]] std::uint64_t seed() const { return seed_; }

  /// Whether the time limit has passed or the user has asked for a stop, which solvers take alike.
  /// Reads the clock, so ask about once per 100,000 steps. Once true, it stays true.
  bool outOfTime();
  [[nodiscard]] double elapsedMs() const;
  /// Whether `outOfTime` has ever said yes.
  [[nodiscard]] bool timedOut() const { return timedOut_; }
  /// The share of the time limit that is used; 0 without one. A stop uses it up.
  [[nodiscard]] double timeFraction() const;

  /// Counts elementary steps, of about a nanosecond each.
  void addWork(double steps) { work_ += steps; }
  [[nodiscard]] double work() const { return work_; }
  /// `addWork`, then `outOfTime`, but cheap enough for an inner loop: it seldom reads the clock.
  bool outOfTimeAfter(double steps) {
    work_ += steps;
    if (work_ < nextClockReading_) return timedOut_;
    nextClockReading_ = work_ + 200'000;
    return outOfTime();
  }

  /// Whether somebody listens, and the last report is old enough to make another worth building.
  [[nodiscard]] bool progressDue() const;
  [[nodiscard]] bool hasListener() const { return listener_ != nullptr; }
  /// The listener sees a fraction in [0, 1] that never falls.
  void report(Progress progress);

  void warn(std::string message);
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  std::uint64_t seed_;
  std::optional<double> timeLimitMs_;
  Listener listener_;
  std::function<bool()> isStopped_;
  double nextPollMs_ = 0;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  bool timedOut_ = false;
  double work_ = 0;
  double nextClockReading_ = 200'000;
  double nextReportMs_ = 0;
  double fraction_ = 0;
  std::vector<std::string> warnings_;
};

}  // namespace motif
