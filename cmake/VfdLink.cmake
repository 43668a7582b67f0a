# Links libvfd to a user's target. It serves both a checkout and an installed copy.
include_guard(GLOBAL)

# vfd_link(<target> [<part>...])
#
# Links vfd::vfd, and vfd::<part> for each part: `sim`, or a port. It has the linker drop what is
# never called.
function(vfd_link target)
    set(libraries "")
    foreach(part IN LISTS ARGN)
        vfd_add_part(${part})
        list(APPEND libraries vfd::${part})
    endforeach()
    list(APPEND libraries vfd::vfd)

    set(drop_unused "")
    if(APPLE)
        set(drop_unused LINKER:-dead_strip)
    elseif(NOT MSVC AND "${CMAKE_C_COMPILER_ID};${CMAKE_CXX_COMPILER_ID}" MATCHES "GNU|(^|;)Clang")
        set(drop_unused LINKER:--gc-sections)
    endif()

    # Not target_link_libraries: CMake refuses a mix of its forms with and without a keyword.
    set_property(TARGET ${target} APPEND PROPERTY LINK_LIBRARIES ${libraries})
    set_property(TARGET ${target} APPEND PROPERTY LINK_OPTIONS ${drop_unused})
    # If the target is a library, the program that links it needs the same.
    set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES ${libraries})
    set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_OPTIONS ${drop_unused})
endfunction()

# Defines vfd::<part> from its folder, unless it is defined already.
function(vfd_add_part part)
    if(TARGET vfd::${part})
        return()
    endif()
    get_property(ports GLOBAL PROPERTY VFD_PORTS)
    get_property(directory GLOBAL PROPERTY VFD_PORTS_DIR)
    list(FIND ports ${part} index)
    if(index EQUAL -1)
        list(JOIN ports ", " ports)
        message(FATAL_ERROR "vfd_link: there is no part `${part}`. There are ${ports} and, in a "
                            "build for a desktop, sim.")
    endif()
    add_subdirectory("${directory}/${part}" "${CMAKE_BINARY_DIR}/vfd_ports/${part}")
endfunction()

# The ports that are CMake libraries. Whatever includes this file sets VFD_PORTS_DIR.
set_property(GLOBAL PROPERTY VFD_PORTS freertos pico stm32)
