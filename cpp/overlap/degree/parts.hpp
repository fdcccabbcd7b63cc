#pragma once

#include "overlap/degree/coded_cover.hpp"
#include "support/index_set.hpp"

// Ways to divide a set of vertices. The parts come largest first.
namespace motif::overlap {

/// A link is stray if no community holds both its ends.
enum class Links { all, stray };

/// By modularity, on the links among them.
Groups partsOf(const CodedCover& cover, const IndexSet& vertices, Links links, double resolution,
               RunContext& context);

/// The connected pieces.
Groups piecesOf(const Evidence& evidence, const IndexSet& vertices);

}  // namespace motif::overlap
