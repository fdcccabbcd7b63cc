#include "relaxation/branch_and_price.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "relaxation/prices.hpp"
#include "relaxation/search_share.hpp"
#include "support/error.hpp"
#include "support/tolerances.hpp"

namespace motif {
namespace {

/// Past this the newest node goes first, so that the open ones stop growing.
constexpr std::size_t mostOpenNodes = 20'000;

/// Two parties are together, or apart.
struct Decision {
  Index first;
  Index second;
  bool split;
};

struct Node {
  double bound = 0;
  /// For the recorder.
  Index number = 0;
  std::vector<Decision> decisions = {};
  std::vector<Index> binding = {};
};

class PriceTree {
 public:
  PriceTree(const Instance& instance, Incumbent& incumbent, RunContext& context)
      : incumbent_(incumbent),
        rules_(*incumbent.rules()),
        context_(context),
        catalogue_(listCommunities(instance, rules_, tolerance::coefficientCap, context)),
        shortlist_(singletons(static_cast<Index>(catalogue_.shares.size()))) {}

  double run(double workLimit) {
    // A catalogue that the clock cut short proves nothing.
    while (!open_.empty() && context_.work() < workLimit && !context_.outOfTime()) {
      const auto byBound = [](const Node& a, const Node& b) { return a.bound < b.bound; };
      const auto next = open_.size() > mostOpenNodes
                            ? open_.rbegin()
                            : std::min_element(open_.rbegin(), open_.rend(), byBound);
      if (recorder_ && recorder_->isFull()) break;
      Node node = std::move(*next);
      open_.erase(next.base() - 1);
      if (node.bound >= incumbent_.cutoff() || !expand(node))
        closedBound_ = std::min(closedBound_, node.bound);
      incumbent_.onBound(bound(), !node.decisions.empty());
    }
    return bound();
  }

 private:
  [[nodiscard]] double bound() const {
    double least = closedBound_;
    for (const Node& node : open_) least = std::min(least, node.bound);
    return least;
  }

  /// Raises the node's bound. True if it has children now.
  bool expand(Node& node) try {
    Pricing pricing = findPrices(catalogue_, rules_, agreeing(shortlist_, node), agreeing(node.binding, node),
                                 incumbent_.cutoff(), tolerance::coefficientCap, context_);
    if (pricing.bound > node.bound && record(node, pricing)) node.bound = pricing.bound;
    if (pricing.taken.empty()) return false;
    const std::optional<Decision> decision = mostDoubtful(pricing);
    guideSearch(pricing, !decision);
    if (!decision || node.bound >= incumbent_.cutoff()) return false;
    if (node.decisions.empty() && !recorder_) ruleOut(pricing);
    const Index child = recordBranch(node, *decision);
    node.binding = std::move(pricing.binding);
    for (const bool split : {true, false}) {
      open_.push_back(node);
      open_.back().number = child + (split ? 1 : 0);
      open_.back().decisions.push_back({decision->first, decision->second, split});
    }
    return true;
  } catch (const Error& error) {
    // The node keeps its parent's bound.
    if (error.code() != ErrorCode::solverFailed) throw;
    return false;
  }

  /// A party's price goes to its first member. False if the record has no room.
  bool record(const Node& node, const Pricing& pricing) {
    if (!recorder_) return true;
    Witness witness{.prices = Prices(rules_.vertexCount() + 1, 0), .bound = pricing.bound};
    for (Index party = 0; party < rules_.partyCount(); ++party)
      witness.prices[rules_.members(party).front()] = pricing.prices[party];
    witness.prices.back() = pricing.prices.back();
    recorder_->enter(node.number);
    return recorder_->keep(std::move(witness));
  }

  Index recordBranch(const Node& node, const Decision& decision) {
    if (!recorder_) return 0;
    recorder_->enter(node.number);
    return recorder_->branch(rules_.members(decision.first).front(), rules_.members(decision.second).front());
  }

  std::vector<Index> agreeing(std::vector<Index> communities, const Node& node) {
    for (const Decision& decision : node.decisions) {
      context_.addWork(3.0 * rules_.maxSize() * static_cast<double>(communities.size()));
      std::erase_if(communities, [&](Index community) {
        Index held = 0;
        for (const Index party : catalogue_.parties[community])
          held += party == decision.first || party == decision.second ? 1 : 0;
        return held == (decision.split ? 2 : 1);
      });
    }
    return communities;
  }

  /// A community whose excess at the root would lift the bound to the cutoff is in no better partition.
  void ruleOut(const Pricing& root) {
    const double cutoff = incumbent_.cutoff();
    std::erase_if(shortlist_, [&](Index community) {
      const double bound =
          (root.bound + excessOf(catalogue_, community, root.prices)) * (1 - tolerance::cost);
      if (bound >= cutoff) closedBound_ = std::min(closedBound_, bound);
      return bound >= cutoff;
    });
  }

  /// The two parties that the LP has nearest to half together, unless it is sure of all.
  [[nodiscard]] std::optional<Decision> mostDoubtful(const Pricing& pricing) const {
    std::optional<Decision> best;
    double mostDoubt = 1e-5;
    for (const auto& [community, amount] : pricing.taken) {
      for (const Index first : catalogue_.parties[community]) {
        std::vector<double> together(rules_.partyCount(), 0);
        for (const auto& [other, taken] : pricing.taken) {
          const auto parties = catalogue_.parties[other];
          if (!std::binary_search(parties.begin(), parties.end(), first)) continue;
          for (const Index second : parties) together[second] += taken;
        }
        for (const Index second : catalogue_.parties[community]) {
          const double doubt = together[second] * (1 - together[second]);
          if (second <= first || doubt <= mostDoubt) continue;
          mostDoubt = doubt;
          best = Decision{first, second, false};
        }
      }
    }
    return best;
  }

  /// Each party joins the community that the LP takes most of.
  void guideSearch(const Pricing& pricing, bool isWhole) {
    Labels clusters = singletons(rules_.partyCount());
    std::vector<double> most(rules_.partyCount(), 0);
    for (const auto& [community, amount] : pricing.taken) {
      for (const Index party : catalogue_.parties[community]) {
        if (amount <= most[party]) continue;
        most[party] = amount;
        clusters[party] = catalogue_.parties[community].front();
      }
    }
    if (isWhole) {
      incumbent_.offer(lift(clusters, rules_.partyOf()));
    } else {
      searchShare_.runIfDue([&] { incumbent_.searchFrom(lift(clusters, rules_.partyOf())); });
    }
  }

  Incumbent& incumbent_;
  Recorder* recorder_ = incumbent_.recorder();
  const Rules& rules_;
  RunContext& context_;
  SearchShare searchShare_{context_};
  Catalogue catalogue_;
  /// The communities that the root has not ruled out.
  std::vector<Index> shortlist_;
  std::vector<Node> open_{Node{}};
  double closedBound_ = HUGE_VAL;
};

}  // namespace

double branchAndPrice(const Instance& instance, Incumbent& incumbent, double workLimit, RunContext& context) {
  return PriceTree(instance, incumbent, context).run(workLimit);
}

}  // namespace motif
