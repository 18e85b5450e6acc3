find_package(GSL REQUIRED)
find_library(CMOCKA cmocka REQUIRED)

add_library(test_support STATIC support.c quadrature.c)
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support PRIVATE SHARED_FOLDER="${PROJECT_SOURCE_DIR}/../shared")
target_link_libraries(test_support PUBLIC internal GSL::gsl ${CMOCKA})

file(GLOB test_sources CONFIGURE_DEPENDS */*_test.c)
foreach(source ${test_sources})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} test_support)
  add_test(NAME ${name} COMMAND ${name})
endforeach()
target_link_options(allocation_test PRIVATE
  LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=aligned_alloc,--wrap=strdup)
