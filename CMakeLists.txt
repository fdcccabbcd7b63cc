cmake_minimum_required(VERSION 3.20)
project(motif_clustering LANGUAGES C CXX)

option(MOTIF_SANITIZE "Build the core and its tests with ASan and UBSan" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Fused multiply-add would round differently natively and in wasm.
add_compile_options(-ffp-contract=off)
if(EMSCRIPTEN)
  add_compile_options(-msimd128 -fwasm-exceptions -sSUPPORT_LONGJMP=wasm)
  # Emscripten 3.1.6 takes -Os to mean no inlining at all, even of operator[].
  add_compile_options(-sINLINING_LIMIT=0)
endif()

include(cmake/glpk.cmake)

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS cpp/*.cpp)
list(FILTER core_sources EXCLUDE REGEX "/cpp/bindings/")
add_library(motif_core STATIC ${core_sources})
target_include_directories(motif_core PUBLIC cpp)
target_compile_options(motif_core PUBLIC -Wall -Wextra -Wshadow)
target_link_libraries(motif_core PRIVATE glpk)

if(EMSCRIPTEN)
  include(cmake/wasm.cmake)
else()
  include(cmake/tests.cmake)
endif()
