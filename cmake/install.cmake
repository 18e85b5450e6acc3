# What a wheel holds, or else what `cmake --install` gives.

if(SKBUILD)
  # To Ninja the name hfuse is the command's file, so the library cannot be asked for by name.
  add_custom_target(wheel_contents)
  add_dependencies(wheel_contents hfuse hfuse_command)
  install(FILES $<TARGET_FILE:hfuse> DESTINATION hfuse RENAME libhfuse${CMAKE_SHARED_LIBRARY_SUFFIX})
  install(TARGETS hfuse_command DESTINATION ${SKBUILD_SCRIPTS_DIR})
  return()
endif()

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/hfuse)
install(TARGETS hfuse hfuse_static EXPORT hfuse INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(TARGETS hfuse_command)
install(DIRECTORY include/ TYPE INCLUDE FILES_MATCHING PATTERN *.h PATTERN *.f90)
install(EXPORT hfuse NAMESPACE hfuse:: FILE hfuse-targets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(hfuse-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/hfuse-config.cmake ${PROJECT_BINARY_DIR}/hfuse-config-version.cmake
  cmake/fortran.cmake DESTINATION ${package_folder})

# Relative paths keep the pkg-config file right for any --prefix at installation.
file(RELATIVE_PATH pkg_config_include ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/hfuse.pc.in hfuse.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/hfuse.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

# The command writes its own man page, so it must be able to run here.
if(NOT CMAKE_CROSSCOMPILING OR CMAKE_CROSSCOMPILING_EMULATOR)
  add_custom_command(OUTPUT hfuse.1 COMMAND hfuse_command --man hfuse.1 DEPENDS hfuse_command)
  add_custom_target(hfuse_man_page ALL DEPENDS hfuse.1)
  install(FILES ${PROJECT_BINARY_DIR}/hfuse.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
install(FILES share/completion.bash RENAME hfuse
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
