# The library: its sources, its vector kernels, and the tables that the build makes.
# Targets begin with hfuse, since after add_subdirectory they share their names with another project.

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.c)
set(simd_sources ${sources})
list(FILTER simd_sources INCLUDE REGEX "_simd.c$")
list(FILTER sources EXCLUDE REGEX "_simd.c$")
add_library(hfuse_plain_objects OBJECT ${sources})
set(objects $<TARGET_OBJECTS:hfuse_plain_objects>)

# A file *_simd.c is compiled once for each instruction set; src/math/kernels.c chooses at run time.
macro(add_instruction_set name width)
  add_library(hfuse_${name}_objects OBJECT ${simd_sources})
  target_compile_definitions(hfuse_${name}_objects PRIVATE SIMD_SUFFIX=${name} SIMD_WIDTH=${width})
  target_compile_options(hfuse_${name}_objects PRIVATE ${ARGN})
  list(APPEND objects $<TARGET_OBJECTS:hfuse_${name}_objects>)
endmacro()
add_instruction_set(portable 2)
add_instruction_set(scalar 1 -fno-tree-vectorize -fno-tree-slp-vectorize)

# The compiler says what it compiles for, as in src/math/kernels.h; the host may be another machine.
list(LENGTH CMAKE_OSX_ARCHITECTURES architecture_count)
if(architecture_count GREATER 1)
  message(FATAL_ERROR "hfuse builds for one architecture at a time; join the builds with lipo")
endif()
include(CheckSymbolExists)
check_symbol_exists(__x86_64__ "" HFUSE_FOR_X86_64)
if(HFUSE_FOR_X86_64)
  add_instruction_set(avx2 4 -mavx2 -mfma)
  add_instruction_set(avx512 8 -mavx512f -mavx512dq -mavx512bw -mavx512vl -mfma
    -mprefer-vector-width=512)
endif()

if(HFUSE_TABLE_MAKER)
  set(table_maker ${HFUSE_TABLE_MAKER})
elseif(CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
  message(FATAL_ERROR "The build runs a program that makes tables. To cross-compile, first build "
    "for this machine, and give its make_tables as -DHFUSE_TABLE_MAKER=FILE")
else()
  # From an archive the table maker takes only the objects that need no table.
  add_library(hfuse_bootstrap STATIC ${objects})
  file(GLOB table_sources CONFIGURE_DEPENDS tools/tables/*.c)
  add_executable(hfuse_make_tables ${table_sources})
  target_link_libraries(hfuse_make_tables hfuse_bootstrap)
  set_target_properties(hfuse_make_tables PROPERTIES OUTPUT_NAME make_tables)
  set(table_maker hfuse_make_tables)
endif()
foreach(table weights soft_series emission builtin_pdf)
  add_custom_command(OUTPUT ${table}_table.c COMMAND ${table_maker} ${table} ${table}_table.c
    DEPENDS ${table_maker} VERBATIM)
  list(APPEND tables ${CMAKE_CURRENT_BINARY_DIR}/${table}_table.c)
endforeach()
add_library(hfuse_table_objects OBJECT ${tables})
list(APPEND objects $<TARGET_OBJECTS:hfuse_table_objects>)

# With every symbol, for the command and the tests. As it is an archive, a test that defines all
# that a file defines, such as the list of processes, takes that file's place.
add_library(hfuse_internal STATIC ${objects})

add_library(hfuse SHARED ${objects})
set_target_properties(hfuse PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 1)

# The static library is one object, in which all but hf_* is local. The compiler joins it, since it
# knows the target's linker. It gets no LDFLAGS: some, such as --gc-sections, refuse a partial link.
separate_arguments(join UNIX_COMMAND "${CMAKE_C_COMPILER_ARG1}")
list(PREPEND join ${CMAKE_C_COMPILER})
if(CMAKE_C_COMPILER_TARGET)
  list(APPEND join ${CMAKE_C_COMPILE_OPTIONS_TARGET}${CMAKE_C_COMPILER_TARGET})
endif()
if(APPLE AND CMAKE_OSX_ARCHITECTURES)
  list(APPEND join -arch ${CMAKE_OSX_ARCHITECTURES})
endif()
set(hide_symbols) # Apple's linker does it in joining
if(NOT APPLE)
  set(hide_symbols COMMAND ${CMAKE_OBJCOPY} --localize-hidden whole.o)
endif()
add_custom_command(OUTPUT whole.o COMMAND ${join} -r -nostdlib -o whole.o ${objects} ${hide_symbols}
  DEPENDS hfuse_internal COMMAND_EXPAND_LISTS VERBATIM)
add_library(hfuse_static STATIC ${CMAKE_CURRENT_BINARY_DIR}/whole.o)
set_target_properties(hfuse_static PROPERTIES OUTPUT_NAME hfuse LINKER_LANGUAGE C)

# After add_subdirectory the libraries have the names that find_package gives them.
foreach(target hfuse hfuse_static)
  target_include_directories(${target} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
  add_library(hfuse::${target} ALIAS ${target})
endforeach()
