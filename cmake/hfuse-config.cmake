include(CMakeFindDependencyMacro)
find_dependency(Threads)
include("${CMAKE_CURRENT_LIST_DIR}/hfuse-targets.cmake")

include("${CMAKE_CURRENT_LIST_DIR}/fortran.cmake")
get_target_property(_hfuse_include hfuse::hfuse INTERFACE_INCLUDE_DIRECTORIES)
hfuse_add_fortran_module("${_hfuse_include}/hfuse.f90")
unset(_hfuse_include)
