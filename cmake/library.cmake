# The library: its sources, its vector kernels, and the tables that the build makes.

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.c)
set(simd_sources ${sources})
list(FILTER simd_sources INCLUDE REGEX "_simd.c$")
list(FILTER sources EXCLUDE REGEX "_simd.c$")
add_library(plain_objects OBJECT ${sources})
set(objects $<TARGET_OBJECTS:plain_objects>)

# A file *_simd.c is compiled once for each instruction set; src/math/kernels.c chooses at run time.
macro(add_instruction_set name width)
  add_library(${name}_objects OBJECT ${simd_sources})
  target_compile_definitions(${name}_objects PRIVATE SIMD_SUFFIX=${name} SIMD_WIDTH=${width})
  target_compile_options(${name}_objects PRIVATE ${ARGN})
  list(APPEND objects $<TARGET_OBJECTS:${name}_objects>)
endmacro()
add_instruction_set(portable 2)
add_instruction_set(scalar 1 -fno-tree-vectorize -fno-tree-slp-vectorize)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64|amd64")
  add_instruction_set(avx2 4 -mavx2 -mfma)
  add_instruction_set(avx512 8 -mavx512f -mavx512dq -mavx512bw -mavx512vl -mfma
    -mprefer-vector-width=512)
endif()

# From an archive the table maker takes only the objects that need no table.
add_library(bootstrap STATIC ${objects})
file(GLOB table_sources CONFIGURE_DEPENDS tools/tables/*.c)
add_executable(make_tables ${table_sources})
target_link_libraries(make_tables bootstrap)
foreach(table weights soft_series builtin_pdf)
  add_custom_command(OUTPUT ${table}_table.c COMMAND make_tables ${table} ${table}_table.c
    DEPENDS make_tables)
  list(APPEND tables ${CMAKE_CURRENT_BINARY_DIR}/${table}_table.c)
endforeach()
add_library(table_objects OBJECT ${tables})
list(APPEND objects $<TARGET_OBJECTS:table_objects>)

# With every symbol, for the command and the tests.
add_library(internal STATIC ${objects})

add_library(hfuse SHARED ${objects})
set_target_properties(hfuse PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 1)

# The static library is one object, in which all but hf_* is local.
if(APPLE)
  set(hide ${CMAKE_COMMAND} -E true)
else()
  set(hide ${CMAKE_OBJCOPY} --localize-hidden whole.o)
endif()
add_custom_command(OUTPUT whole.o COMMAND ${CMAKE_LINKER} -r -o whole.o ${objects} COMMAND ${hide}
  DEPENDS internal COMMAND_EXPAND_LISTS)
add_library(hfuse_static STATIC ${CMAKE_CURRENT_BINARY_DIR}/whole.o)
set_target_properties(hfuse_static PROPERTIES OUTPUT_NAME hfuse LINKER_LANGUAGE C)
