#pragma once

#include <vector>

#include "proof/prove.hpp"

namespace motif {

/// An instance cut into its components, each with its own bracket.
class Piecewise {
 public:
  struct Piece {
    /// By falling degree, which suits the separation of rows.
    std::vector<Vertex> vertices;
    Instance instance;
    Bracket bracket;
  };

  /// `start` is a partition to begin from, whose clusters lie within components.
  Piecewise(const Instance& instance, const Labels& start);

  /// The components of two or more vertices, smallest first.
  [[nodiscard]] std::vector<Piece>& pieces() { return pieces_; }
  /// The pieces' brackets put together.
  [[nodiscard]] Bracket whole() const;
  /// Takes the records from the pieces that have one.
  std::vector<PartRecord> takeRecords();

 private:
  const Instance& instance_;
  std::vector<Piece> pieces_;
};

}  // namespace motif
