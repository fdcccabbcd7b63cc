#include "bindings/operation.hpp"
#include "compare/covers.hpp"
#include "compare/partitions.hpp"

namespace motif::bindings {
namespace {

val compareGroupings(const val& request, RunContext& /*context*/) {
  const auto vertexCount = request["vertexCount"].as<Index>();
  const compare::Grouping first(vertexCount, readGroups(request["first"]));
  const compare::Grouping second(vertexCount, readGroups(request["second"]));
  const bool arePartitions = compare::isPartition(first) && compare::isPartition(second);
  const auto [nmi, ami, ari] =
      arePartitions ? comparePartitions(first, second) : compare::PartitionAgreement{};

  val result = val::object();
  result.set("nmi", arePartitions ? val(nmi) : val::null());
  result.set("ami", arePartitions ? val(ami) : val::null());
  result.set("ari", arePartitions ? val(ari) : val::null());
  result.set("omega", arePartitions ? ari : omegaIndex(first, second));
  result.set("overlappingNmi", overlappingNmi(first, second));
  result.set("f1", averageF1(first, second));
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(compare) {
  exportOperation<compareGroupings>("compare");
}

}  // namespace motif::bindings
