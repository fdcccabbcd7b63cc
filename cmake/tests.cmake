if(MOTIF_SANITIZE)
  set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
  target_compile_options(motif_core PUBLIC ${sanitizers} -O1 -g1)
  target_compile_definitions(motif_core PUBLIC _GLIBCXX_ASSERTIONS)
  target_link_options(motif_core PUBLIC ${sanitizers})
endif()

find_package(Catch2 2 REQUIRED)
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS tests/cpp/*_test.cpp)
add_executable(core_tests tests/cpp/main.cpp ${test_sources})
target_include_directories(core_tests PRIVATE tests/cpp)
target_link_libraries(core_tests PRIVATE motif_core Catch2::Catch2)
# Catch2's macros are slow to optimise, and the tests spend their time in the core.
set_source_files_properties(tests/cpp/main.cpp ${test_sources} PROPERTIES COMPILE_OPTIONS -O0)

add_executable(native_cluster tests/cpp/native_cluster.cpp)
target_link_libraries(native_cluster PRIVATE motif_core)
