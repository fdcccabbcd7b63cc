#pragma once

#include <algorithm>
#include <numeric>
#include <span>
#include <vector>

#include "certificate/record.hpp"
#include "support/sort.hpp"
#include "support/types.hpp"

namespace motif {

/// x(far) ≤ x(leg) + x(rest), for the three pairs of a triple: the paper's constraint c).
struct TriangleRow {
  Index far;
  Index leg;
  Index rest;
  float multiplier = 0;
};

/// x(pair) ≤ x(tuple), for an attractive tuple: the paper's constraint a).
struct TupleRow {
  Index pair;
  Index tuple;
  float multiplier = 0;
};

/// weight · Σ x(added) − Σ x(subtracted) ≤ limit: the paper's constraint b), or a cut.
struct LongRow {
  /// The added ones first. No variable appears twice.
  std::vector<Index> variables;
  Index addedCount = 0;
  float weight = 1;
  float limit = 0;
  float multiplier = 0;
  /// How many rounds in a row the multiplier has been 0.
  Index idleRounds = 0;
  RowKind kind = RowKind::cut;

  [[nodiscard]] std::span<const Index> added() const { return {variables.data(), addedCount}; }
  [[nodiscard]] std::span<const Index> subtracted() const {
    return {variables.data() + addedCount, variables.size() - addedCount};
  }
};

/// Inequalities that every partition satisfies, with their multipliers, which are never negative.
struct Rows {
  std::vector<TriangleRow> triangles = {};
  std::vector<TupleRow> tuples = {};
  std::vector<LongRow> longRows = {};

  /// By their far pairs, which lets a pass stream through memory.
  void sortTriangles(Index variableCount) {
    std::vector<Index> starts(variableCount + 1, 0);
    for (const TriangleRow& row : triangles) ++starts[row.far + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    const std::vector<TriangleRow> unsorted = triangles;
    for (const TriangleRow& row : unsorted) triangles[starts[row.far]++] = row;
  }

  /// Moves the rows after the first `known`, whose far pairs differ, to their places in that order.
  /// In place: a copy of the largest array in each round would scatter the heap.
  void mergeTriangles(std::size_t known) {
    std::vector<TriangleRow> fresh(triangles.begin() + known, triangles.end());
    sortBy(fresh, [](const auto& a, const auto& b) { return a.far < b.far; });
    for (std::size_t left = fresh.size(); left > 0;) {
      TriangleRow& slot = triangles[known + left - 1];
      slot = known > 0 && triangles[known - 1].far > fresh[left - 1].far ? triangles[--known] : fresh[--left];
    }
  }

  template <typename Visit>
  void forEachVariable(Visit visit) {
    for (TriangleRow& row : triangles) {
      for (Index* variable : {&row.far, &row.leg, &row.rest}) visit(*variable);
    }
    for (TupleRow& row : tuples) {
      for (Index* variable : {&row.pair, &row.tuple}) visit(*variable);
    }
    for (LongRow& row : longRows) {
      for (Index& variable : row.variables) visit(variable);
    }
  }

  /// Calls `onRow(multiplier, limit)` for each row, then `onTerm(variable, coefficient)` for its terms.
  template <typename OnRow, typename OnTerm>
  void visit(OnRow onRow, OnTerm onTerm) const {
    for (const TriangleRow& row : triangles) {
      onRow(row.multiplier, 0.0F);
      onTerm(row.far, 1.0);
      onTerm(row.leg, -1.0);
      onTerm(row.rest, -1.0);
    }
    for (const TupleRow& row : tuples) {
      onRow(row.multiplier, 0.0F);
      onTerm(row.pair, 1.0);
      onTerm(row.tuple, -1.0);
    }
    for (const LongRow& row : longRows) {
      onRow(row.multiplier, row.limit);
      for (const Index variable : row.added()) onTerm(variable, static_cast<double>(row.weight));
      for (const Index variable : row.subtracted()) onTerm(variable, -1.0);
    }
  }
};

}  // namespace motif
