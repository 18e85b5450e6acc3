# Builds the examples against an installed hfuse: cmake -B build -DCMAKE_PREFIX_PATH=PREFIX
cmake_minimum_required(VERSION 3.16)
project(hfuse_examples LANGUAGES C CXX Fortran)
find_package(hfuse 1 REQUIRED)

add_executable(mass_scan mass_scan.c)
target_link_libraries(mass_scan hfuse::hfuse_static)
add_executable(thdm thdm.cpp)
target_link_libraries(thdm hfuse::hfuse)
add_executable(bottom_fusion bottom_fusion.f90)
target_link_libraries(bottom_fusion hfuse::fortran)
