#pragma once

#include "support/run_context.hpp"

namespace motif {

/// Keeps a tree's looking for better partitions to a share of its work.
class SearchShare {
 public:
  explicit SearchShare(RunContext& context) : context_(context), workAtStart_(context.work()) {}

  template <typename Search>
  void runIfDue(Search search) {
    const double before = context_.work();
    if (spent_ > share * (before - workAtStart_) || context_.timedOut()) return;
    search();
    spent_ += context_.work() - before;
  }

 private:
  static constexpr double share = 0.15;

  RunContext& context_;
  double workAtStart_;
  double spent_ = 0;
};

}  // namespace motif
