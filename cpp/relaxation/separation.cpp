#include "relaxation/separation.hpp"

#include <algorithm>
#include <array>

#include "support/simd.hpp"

namespace motif {
namespace {

/// Finds x(s,u) > x(s,w) + x(w,u) for s < u, with sixteen sources s side by side in SIMD lanes.
///
/// One end of each pair is enough, because a path can be shortened from either. It is the higher end, which
/// has the fewer legs if the vertices are numbered by falling degree.
class TriangleSeparator {
 public:
  TriangleSeparator(Variables& variables, Point& point, Legs legs)
      : variables_(variables), point_(point), fromSources_(variables.vertexCount()) {
    for (Vertex vertex = 0; vertex < variables.vertexCount(); ++vertex) {
      for (const auto& [other, variable] :
           legs == Legs::all ? variables.partners(vertex) : variables.attractivePartners(vertex)) {
        if (point[variable] < 1) legs_.append({other, variable, point[variable]});
      }
      legs_.closeBucket();
    }
  }

  std::vector<TriangleRow> run(float tolerance, RunContext& context) {
    std::vector<TriangleRow> rows;
    const Index count = variables_.vertexCount();
    for (Vertex first = 0; first < count; first += blockSize) {
      double work = loadSources(first);
      for (Vertex target = first + 1; target < count; ++target) {
        work += 6 + 3.0 * static_cast<double>(legs_[target].size());
        separate(first, target, tolerance, rows);
      }
      if (context.outOfTimeAfter(work)) break;
    }
    context.addWork(15.0 * static_cast<double>(rows.size()));
    return rows;
  }

 private:
  static constexpr Index vectorCount = blockSize / laneCount;

  struct Leg {
    Vertex other;
    Index variable;
    float length;
  };

  /// One vertex's pairs with the sources.
  struct Column {
    std::array<Floats, vectorCount> distances;
    std::array<Index, blockSize> variables;
  };

  double loadSources(Vertex first) {
    Column apart{};
    apart.distances.fill(splat(1));
    apart.variables.fill(noIndex);
    std::fill(fromSources_.begin(), fromSources_.end(), apart);
    double work = 3.0 * static_cast<double>(fromSources_.size());
    for (Index source = 0; source < std::min(blockSize, variables_.vertexCount() - first); ++source) {
      for (const auto& [other, variable] : variables_.partners(first + source)) {
        fromSources_[other].distances[source / laneCount][source % laneCount] = point_[variable];
        fromSources_[other].variables[source] = variable;
        work += 2;
      }
    }
    return work;
  }

  void separate(Vertex first, Vertex target, float tolerance, std::vector<TriangleRow>& rows) {
    const auto legs = legs_[target];
    const Column& direct = fromSources_[target];
    std::array<Floats, vectorCount> shortest{};
    std::array<Integers, vectorCount> via{};
    for (Index part = 0; part < vectorCount; ++part) {
      shortest[part] = direct.distances[part] - tolerance;
      via[part] = Integers{} - 1;
    }
    Integers position{};
    for (const Leg& leg : legs) {
      const Column& column = fromSources_[leg.other];
      for (Index part = 0; part < vectorCount; ++part) {
        const Floats length = column.distances[part] + leg.length;
        via[part] = length < shortest[part] ? position : via[part];
        shortest[part] = lesser(shortest[part], length);
      }
      position += 1;
    }
    if (!anyLane((via[0] & via[1] & via[2] & via[3]) >= 0)) return;

    for (Index source = 0; source < std::min(blockSize, target - first); ++source) {
      const int best = via[source / laneCount][source % laneCount];
      if (best < 0) continue;
      Index far = direct.variables[source];
      if (far == noIndex) {
        if (variables_.isFull()) continue;
        far = variables_.addPair(first + source, target);
        point_.push_back(1);
      }
      rows.push_back({far, legs[best].variable, fromSources_[legs[best].other].variables[source]});
    }
  }

  Variables& variables_;
  Point& point_;
  Buckets<Leg> legs_;
  std::vector<Column> fromSources_;
};

void separateTuple(const Variables& variables, const Point& point, Index tuple, float tolerance, Rows& rows) {
  const auto pairs = variables.pairsOf(tuple);
  if (variables.coefficient(tuple) > 0) {
    const Index widest =
        *std::max_element(pairs.begin(), pairs.end(), [&](Index a, Index b) { return point[a] < point[b]; });
    if (point[widest] > point[tuple] + tolerance) rows.tuples.push_back({widest, tuple});
    return;
  }
  // A split tuple of k vertices has at least k - 1 split pairs.
  const auto weight = static_cast<float>(variables.arityOf(tuple) - 1);
  float sum = 0;
  for (const Index pair : pairs) sum += point[pair];
  if (point[tuple] <= sum / weight + tolerance) return;
  LongRow row{.variables = {tuple}, .addedCount = 1, .weight = weight};
  row.variables.insert(row.variables.end(), pairs.begin(), pairs.end());
  rows.longRows.push_back(std::move(row));
}

}  // namespace

Rows violatedRows(Variables& variables, Point& point, Legs legs, float tolerance, RunContext& context) {
  Rows rows;
  rows.triangles = TriangleSeparator(variables, point, legs).run(tolerance, context);
  for (Index tuple = 0; tuple < variables.tupleCount(); ++tuple) {
    separateTuple(variables, point, tuple, tolerance, rows);
  }
  context.addWork(10.0 * variables.tupleCount());
  return rows;
}

}  // namespace motif
