# Works out the Rust target by compiling target_probe.c as the parent project compiles its own code.
include_guard(GLOBAL)

function(vfd_enabled_language out)
    if(CMAKE_C_COMPILER_LOADED)
        set(${out} C PARENT_SCOPE)
    else()
        set(${out} CXX PARENT_SCOPE)
    endif()
endfunction()

# Gives the path of an archive that holds the compiled probe.
function(vfd_compile_probe out)
    vfd_enabled_language(language)
    set(directory "${CMAKE_CURRENT_BINARY_DIR}/vfd_probe")
    set(source "${directory}/probe.c")
    if(language STREQUAL CXX)
        string(APPEND source "pp")
    endif()
    configure_file("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/target_probe.c" "${source}" COPYONLY)

    # try_compile sees CMAKE_C_FLAGS by itself. An imported target brings add_compile_options()
    # along, generator expressions and all, except those that name targets it does not have.
    if(NOT TARGET vfd_probe_flags)
        add_library(vfd_probe_flags INTERFACE IMPORTED)
    endif()
    foreach(property COMPILE_OPTIONS INCLUDE_DIRECTORIES)
        get_directory_property(values ${property})
        list(FILTER values EXCLUDE REGEX "\\$<TARGET_")
        set_property(TARGET vfd_probe_flags PROPERTY INTERFACE_${property} "${values}")
    endforeach()
    if(CMAKE_${language}_COMPILER_ID MATCHES "GNU|Clang")
        # An LTO object would hide the answer in compressed bytecode.
        set_property(TARGET vfd_probe_flags APPEND PROPERTY INTERFACE_COMPILE_OPTIONS
                     "SHELL:-fno-lto -w")
    endif()

    set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
    set(CMAKE_TRY_COMPILE_CONFIGURATION "${CMAKE_BUILD_TYPE}")
    try_compile(VFD_PROBE_COMPILES "${directory}" "${source}" LINK_LIBRARIES vfd_probe_flags
                COPY_FILE "${directory}/probe.a" OUTPUT_VARIABLE log)
    if(NOT VFD_PROBE_COMPILES)
        message(FATAL_ERROR "libvfd: could not ask the compiler for its target. Set "
                            "VFD_RUST_TARGET, or mend this:\n${log}")
    endif()
    set(${out} "${directory}/probe.a" PARENT_SCOPE)
endfunction()

function(vfd_detect_target out_triple out_cpu)
    vfd_compile_probe(probe)
    file(STRINGS "${probe}" answer REGEX "vfd-target<.*>" LIMIT_COUNT 1)
    string(REGEX MATCH "vfd-target<([^ >]*) ?([^>]*)>" answer "${answer}")
    set(triple "${CMAKE_MATCH_1}")
    set(cpu "${CMAKE_MATCH_2}")

    if(triple MATCHES "^host")
        # The C library (gnu, musl) shows in no predefined macro, so a native build asks rustc.
        string(REGEX REPLACE "^host:?" "" triple "${triple}")
        string(REGEX MATCH "^[^-]*-[^-]*-[^-]*" system "${triple}")
        vfd_find_compilers(compilers)
        list(GET compilers 0 rustc)
        vfd_ask_rustc(native "${rustc}" --print host-tuple)
        if(NOT CMAKE_CROSSCOMPILING AND native MATCHES "^${system}" AND NOT triple MATCHES windows)
            set(triple "${native}")
        endif()
    endif()

    if(NOT triple)
        message(FATAL_ERROR
            "libvfd: no Rust target is known for this compiler and its flags. Put -mcpu, -march or "
            "-mmcu in CMAKE_C_FLAGS, or in add_compile_options() before libvfd is added. Or set "
            "VFD_RUST_TARGET to one of:\n  rustc --print target-list\n")
    endif()
    set(${out_triple} "${triple}" PARENT_SCOPE)
    set(${out_cpu} "${cpu}" PARENT_SCOPE)
endfunction()
