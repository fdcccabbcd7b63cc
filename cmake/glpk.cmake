# GLPK, compiled from its release archive. It needs no configure step.
set(GLPK_ARCHIVE "${PROJECT_SOURCE_DIR}/build/glpk-5.0.tar.gz" CACHE FILEPATH "GLPK 5.0 source archive")
file(STRINGS "${CMAKE_CURRENT_LIST_DIR}/glpk.sha256" glpk_expected_hash)

set(glpk_root "${PROJECT_BINARY_DIR}/glpk-5.0/src")
if(NOT EXISTS "${glpk_root}/glpk.h")
  if(NOT EXISTS "${GLPK_ARCHIVE}")
    message(FATAL_ERROR "${GLPK_ARCHIVE} is missing. Run: node scripts/setup.mjs build")
  endif()
  file(SHA256 "${GLPK_ARCHIVE}" glpk_hash)
  if(NOT glpk_hash STREQUAL glpk_expected_hash)
    message(FATAL_ERROR "${GLPK_ARCHIVE} has SHA-256 ${glpk_hash}, not ${glpk_expected_hash}")
  endif()
  file(ARCHIVE_EXTRACT INPUT "${GLPK_ARCHIVE}" DESTINATION "${PROJECT_BINARY_DIR}")
endif()

# The simplex and the branch and cut, and what they call.
file(GLOB glpk_sources "${glpk_root}/bflib/*.c" "${glpk_root}/simplex/*.c" "${glpk_root}/draft/glpios*.c")
foreach(name
    api/advbas api/prob1 api/prob2 api/prob4 api/prob5
    draft/bfd draft/glpapi06 draft/glpapi09 draft/glpapi12 draft/glpapi13 draft/glpscl
    env/alloc env/dlsup env/env env/error env/stdout env/time env/tls
    misc/avl misc/dmp misc/fvs misc/gcd misc/mc13d misc/mc21a misc/round2n misc/triang)
  list(APPEND glpk_sources "${glpk_root}/${name}.c")
endforeach()
add_library(glpk STATIC ${glpk_sources} "${CMAKE_CURRENT_LIST_DIR}/glpk_omitted.cpp")
target_include_directories(glpk SYSTEM PUBLIC "${glpk_root}")
foreach(folder api bflib draft env intopt misc npp simplex)
  target_include_directories(glpk SYSTEM PRIVATE "${glpk_root}/${folder}")
endforeach()
# Without these two, GLPK falls back on a calendar that is not in the list above.
target_compile_definitions(glpk PRIVATE HAVE_SYS_TIME_H HAVE_GETTIMEOFDAY)
target_compile_options(glpk PRIVATE -w $<IF:$<BOOL:${EMSCRIPTEN}>,-Os,-O2>)
