# Install rules: the archives, the headers, a CMake package and a pkg-config file.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(vfd_package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/vfd")
install(TARGETS libvfd EXPORT vfd-targets INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT vfd-targets NAMESPACE vfd:: DESTINATION "${vfd_package_dir}")
install(FILES include/vfd.h include/vfd_printf.h include/vfd_spin.h TYPE INCLUDE)
install(FILES cmake/VfdLink.cmake DESTINATION "${vfd_package_dir}")
# The ports depend on the firmware's own headers, so they ship as source.
get_property(vfd_ports GLOBAL PROPERTY VFD_PORTS)
list(TRANSFORM vfd_ports PREPEND ports/)
install(DIRECTORY ${vfd_ports} ports/common DESTINATION "${CMAKE_INSTALL_DATADIR}/libvfd"
        PATTERN example EXCLUDE)
install(FILES LICENSE-APACHE LICENSE-MIT DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/libvfd")

if(TARGET libvfd_sim)
    get_target_property(vfd_sim_archive libvfd_sim IMPORTED_LOCATION)
    get_target_property(vfd_sim_libraries libvfd_sim VFD_SYSTEM_LIBRARIES)
    get_filename_component(vfd_sim_file "${vfd_sim_archive}" NAME)
    set_target_properties(libvfd_sim_cargo PROPERTIES EXCLUDE_FROM_ALL FALSE)
    install(FILES "${vfd_sim_archive}" TYPE LIB)
    install(FILES include/vfd_sim.h TYPE INCLUDE)

    list(TRANSFORM vfd_sim_libraries PREPEND -l OUTPUT_VARIABLE vfd_sim_link_flags)
    list(JOIN vfd_sim_link_flags " " vfd_sim_link_flags)
    configure_file(cmake/vfd-sim.pc.in vfd-sim.pc @ONLY)
    install(FILES "${PROJECT_BINARY_DIR}/vfd-sim.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endif()

configure_package_config_file(cmake/vfd-config.cmake.in vfd-config.cmake
    INSTALL_DESTINATION "${vfd_package_dir}"
    PATH_VARS CMAKE_INSTALL_LIBDIR CMAKE_INSTALL_DATADIR NO_CHECK_REQUIRED_COMPONENTS_MACRO)
# A later release never breaks a program.
write_basic_package_version_file(vfd-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/vfd-config.cmake"
              "${PROJECT_BINARY_DIR}/vfd-config-version.cmake" DESTINATION "${vfd_package_dir}")

# Relative to the .pc file, so that the installed tree can be moved.
file(RELATIVE_PATH vfd_pc_to_include "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig"
     "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_file(cmake/vfd.pc.in vfd.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/vfd.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
