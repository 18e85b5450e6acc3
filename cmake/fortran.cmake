# The target hfuse::fortran, for a project that has enabled Fortran. A compiled module suits only
# one compiler, so that project's compiler builds it from the source.
function(hfuse_add_fortran_module source)
  if(NOT CMAKE_Fortran_COMPILER_LOADED OR TARGET hfuse_fortran)
    return()
  endif()
  set(modules "${CMAKE_CURRENT_BINARY_DIR}/hfuse_modules")
  add_library(hfuse_fortran STATIC EXCLUDE_FROM_ALL "${source}")
  set_target_properties(hfuse_fortran PROPERTIES Fortran_MODULE_DIRECTORY "${modules}"
    POSITION_INDEPENDENT_CODE ON COMPILE_OPTIONS "")
  target_include_directories(hfuse_fortran INTERFACE "${modules}")
  target_link_libraries(hfuse_fortran PUBLIC hfuse::hfuse)
  add_library(hfuse::fortran ALIAS hfuse_fortran)
endfunction()
