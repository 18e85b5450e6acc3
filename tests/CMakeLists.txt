find_package(GSL REQUIRED)
find_library(CMOCKA cmocka REQUIRED)

add_library(test_support STATIC support.c draws.c quadrature.c)
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support
  PRIVATE SPECTRUM="${CMAKE_CURRENT_SOURCE_DIR}/model/nmssm.slha")
target_link_libraries(test_support PUBLIC hfuse_internal GSL::gsl ${CMOCKA})

file(GLOB test_sources CONFIGURE_DEPENDS */*_test.c)
foreach(source ${test_sources})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} test_support)
  add_test(NAME ${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run_cmocka $<TARGET_FILE:${name}>)
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()
target_compile_definitions(form_factors_test
  PRIVATE TABLES="${CMAKE_CURRENT_SOURCE_DIR}/reference/tables")

# allocation_test has its own copy of the library's code, which calls the test's allocators. The
# copy is little optimised, to compile quickly; the kernels and tables still come from the archive.
add_library(failing_objects OBJECT ${sources})
target_compile_options(failing_objects PRIVATE -Og)
foreach(allocator malloc calloc realloc aligned_alloc strdup strndup)
  target_compile_definitions(failing_objects PRIVATE ${allocator}=failing_${allocator})
endforeach()
set_target_properties(failing_objects PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
target_link_libraries(allocation_test failing_objects)
