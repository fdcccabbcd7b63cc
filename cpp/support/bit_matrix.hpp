#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "support/types.hpp"

namespace motif {

using Word = std::uint64_t;
using Bits = std::span<const Word>;

inline constexpr Index wordBits = 64;

inline Index countBits(Word word) {
  return static_cast<Index>(std::popcount(word));
}

/// Calls `visit` with the position of each set bit of the word that has this index in its row.
template <typename Visit>
void forEachBit(Word word, Index wordIndex, Visit&& visit) {
  for (; word != 0; word &= word - 1)
    visit(wordIndex * wordBits + static_cast<Index>(std::countr_zero(word)));
}

template <typename Visit>
void forEachBit(Bits bits, Visit&& visit) {
  for (Index word = 0; word < bits.size(); ++word) forEachBit(bits[word], word, visit);
}

inline std::vector<Index> listBits(Bits bits) {
  std::vector<Index> positions;
  forEachBit(bits, [&](Index position) { positions.push_back(position); });
  return positions;
}

inline Index countCommon(Bits first, Bits second) {
  Index count = 0;
  for (Index word = 0; word < first.size(); ++word) count += countBits(first[word] & second[word]);
  return count;
}

/// Bitsets of one length, in one array.
class BitMatrix {
 public:
  BitMatrix() = default;
  BitMatrix(Index rowCount, Index columnCount) { reset(rowCount, columnCount); }

  /// Takes this shape with every bit clear, reusing the memory.
  void reset(Index rowCount, Index columnCount) {
    rowCount_ = rowCount;
    width_ = (columnCount + wordBits - 1) / wordBits;
    words_.assign(static_cast<std::size_t>(rowCount) * width_, 0);
  }

  [[nodiscard]] Index rowCount() const { return rowCount_; }
  /// Words in a row.
  [[nodiscard]] Index width() const { return width_; }
  [[nodiscard]] Bits operator[](Index row) const { return {words_.data() + row * width_, width_}; }
  [[nodiscard]] std::span<Word> operator[](Index row) { return {words_.data() + row * width_, width_}; }

  [[nodiscard]] bool test(Index row, Index column) const {
    return ((words_[row * width_ + column / wordBits] >> (column % wordBits)) & 1U) != 0;
  }
  void flip(Index row, Index column) {
    words_[row * width_ + column / wordBits] ^= Word{1} << (column % wordBits);
  }

 private:
  Index rowCount_ = 0;
  Index width_ = 0;
  std::vector<Word> words_;
};

}  // namespace motif
