# core.mjs and core.wasm, which scripts/bundle.mjs inlines into the package.
file(GLOB binding_sources CONFIGURE_DEPENDS cpp/bindings/*.cpp)
add_executable(core ${binding_sources})
set_target_properties(core PROPERTIES SUFFIX ".mjs")
target_compile_options(core PRIVATE -Os)
target_link_libraries(core PRIVATE motif_core)
target_link_options(core PRIVATE
  --bind --no-entry -msimd128 -fwasm-exceptions -sSUPPORT_LONGJMP=wasm
  -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sENVIRONMENT=web,worker
  -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sABORTING_MALLOC=0 -sTOTAL_STACK=4MB)
