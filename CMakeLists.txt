# Defines vfd_link(), vfd::vfd and, on a desktop host, vfd::sim. See docs/building.md.
cmake_minimum_required(VERSION 3.20...3.31)

if(ESP_PLATFORM AND (CMAKE_SCRIPT_MODE_FILE OR COMPONENT_DIR STREQUAL CMAKE_CURRENT_LIST_DIR))
    include("${CMAKE_CURRENT_LIST_DIR}/ports/esp-idf/component.cmake")
    return()
endif()

include(cmake/VfdLibrary.cmake)
vfd_read_manifest(version vfd_version)
# Enabling C here would pick the host's compiler under a C++-only cross toolchain.
project(vfd VERSION ${vfd_version} DESCRIPTION "Driver for character VFD modules" LANGUAGES NONE)
if(NOT CMAKE_C_COMPILER_LOADED AND NOT CMAKE_CXX_COMPILER_LOADED)
    enable_language(C)
endif()

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" vfd_is_top_level)
set(VFD_RUST_TARGET "" CACHE STRING "Rust target triple (empty: follow the C compiler)")
option(VFD_INSTALL "Add install rules" ${vfd_is_top_level})
option(VFD_BUILD_TESTS "Build the examples and tests, if this is the top-level project" ON)

vfd_add_library(libvfd RUST_TARGET "${VFD_RUST_TARGET}")
add_library(vfd::vfd ALIAS libvfd)

include(cmake/VfdLink.cmake)
set_property(GLOBAL PROPERTY VFD_PORTS_DIR "${PROJECT_SOURCE_DIR}/ports")

get_target_property(vfd_rust_target libvfd VFD_RUST_TARGET)
if(vfd_rust_target MATCHES "-(linux|darwin|windows|freebsd|netbsd|openbsd)")
    vfd_add_simulator(libvfd_sim DRIVER libvfd)
    add_library(vfd::sim ALIAS libvfd_sim)
endif()

if(VFD_INSTALL)
    include(cmake/VfdInstall.cmake)
endif()

if(vfd_is_top_level AND VFD_BUILD_TESTS AND TARGET vfd::sim)
    option(VFD_SANITIZE "Build the examples and tests with ASan and UBSan" OFF)
    if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
        add_compile_options(-Wall -Wextra -Werror)
    endif()
    if(VFD_SANITIZE)
        add_compile_options(-g -fsanitize=address,undefined -fno-sanitize-recover=all)
        add_link_options(-fsanitize=address,undefined)
    endif()

    enable_testing()
    add_subdirectory(c_examples)
    add_subdirectory(tests/c)
    add_subdirectory(tests/ports)
endif()
