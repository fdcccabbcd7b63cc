# core.mjs and core.wasm, which scripts/bundle.mjs inlines into the package.
file(GLOB binding_sources CONFIGURE_DEPENDS cpp/bindings/*.cpp)
add_executable(core ${binding_sources})
set_target_properties(core PROPERTIES SUFFIX ".mjs")

# Every page that uses the package downloads the wasm, so only the inner loops are compiled for speed, and only
# what passes over the whole graph gets any inlining.
target_compile_options(core PRIVATE -Oz)
target_compile_options(motif_core PRIVATE -Oz)
file(GLOB_RECURSE busy_sources cpp/overlap/degree/*.cpp)
set_source_files_properties(
  ${busy_sources}
  cpp/assess/rewire.cpp
  cpp/cover/dual_ascent.cpp
  cpp/cover/greedy.cpp
  cpp/cover/local_search.cpp
  cpp/cover/maximal_cliques.cpp
  cpp/graph/occurrences.cpp
  cpp/model/components.cpp
  cpp/model/degrees.cpp
  cpp/model/edge_weights.cpp
  cpp/model/labels.cpp
  cpp/model/motif_blocks.cpp
  cpp/model/pair_weights.cpp
  cpp/overlap/annealer.cpp
  cpp/overlap/jaccard.cpp
  cpp/overlap/paper_annealer.cpp
  cpp/relaxation/prices.cpp
  cpp/search/exchange.cpp
  cpp/selection/evidence.cpp
  cpp/selection/observations.cpp
  PROPERTIES COMPILE_OPTIONS -Os)
set_source_files_properties(
  cpp/dense/definite.cpp
  cpp/dense/eigen.cpp
  cpp/dense/matrix.cpp
  cpp/graph/graph.cpp
  cpp/graph/matcher.cpp
  cpp/model/breakdown.cpp
  cpp/model/cost.cpp
  cpp/model/model.cpp
  cpp/overlap/intersection.cpp
  cpp/overlap/reach.cpp
  cpp/search/annealing.cpp
  cpp/search/descent.cpp
  cpp/search/level.cpp
  cpp/search/margins.cpp
  cpp/search/placement.cpp
  cpp/relaxation/ascent.cpp
  cpp/relaxation/closeness.cpp
  cpp/relaxation/cut_search.cpp
  cpp/relaxation/cuts.cpp
  cpp/relaxation/separation.cpp
  cpp/relaxation/variables.cpp
  cpp/relaxation/hildreth.cpp
  PROPERTIES COMPILE_OPTIONS -O3)

target_link_libraries(core PRIVATE motif_core)
target_link_options(core PRIVATE
  -Os --bind --no-entry -msimd128 -fwasm-exceptions -sSUPPORT_LONGJMP=wasm
  -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker
  -sINCOMING_MODULE_JS_API=wasmBinary,printErr -sEXPORTED_FUNCTIONS=_malloc,_free
  -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sABORTING_MALLOC=0 -sTOTAL_STACK=4MB)

# The engine watches the heap's size, and the tests count handles. Older versions export both unasked.
if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 3.1.55)
  target_link_options(core PRIVATE -sEXPORTED_RUNTIME_METHODS=HEAPU8,count_emval_handles)
endif()
