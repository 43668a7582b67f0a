# What Xtensa needs beyond other processors. See docs/xtensa.md.
#
# rustc's own Xtensa targets work only in Espressif's Rust, and the objects that plain LLVM writes do
# not link. So xtensa/ describes a target for each calling convention, and rustc prints assembly.
include_guard(GLOBAL)

# Gives the file that describes `triple`, or nothing if that is one of rustc's own.
function(vfd_xtensa_target_file out triple)
    set(file "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/xtensa/${triple}.json")
    if(NOT EXISTS "${file}")
        set(file "")
    endif()
    set(${out} "${file}" PARENT_SCOPE)
endfunction()

# Gives the first rustc that can build `core` for those files.
function(vfd_choose_xtensa_compiler out)
    set(oldest 1.95)
    vfd_find_compilers(compilers)
    foreach(rustc IN LISTS compilers)
        vfd_ask_rustc(version "${rustc}" --version)
        string(REGEX MATCH "[0-9.]+" version "${version}")
        vfd_ask_rustc(sysroot "${rustc}" ${VFD_RUSTFLAGS} --print sysroot)
        if(version VERSION_GREATER_EQUAL oldest AND EXISTS "${sysroot}/lib/rustlib/src/rust/library")
            set(${out} "${rustc}" PARENT_SCOPE)
            return()
        endif()
    endforeach()
    message(FATAL_ERROR "libvfd: Xtensa needs Rust ${oldest} or later, with its source. Run:\n"
                        "  rustup update\n  rustup component add rust-src\n")
endfunction()

# Adds the static library <name>, from the assembly that the command `cargo` writes to `assembly`.
function(vfd_add_xtensa_library name cargo assembly)
    vfd_source_root(root)
    file(GLOB scripts "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/xtensa/*")
    set(source "${CMAKE_CURRENT_BINARY_DIR}/${name}.c")
    add_custom_command(
        OUTPUT "${source}"
        COMMAND ${cargo} -- "--emit=asm=${assembly}"
        COMMAND "${CMAKE_COMMAND}" -P "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/xtensa/wrap_assembly.cmake"
                "${assembly}" "${source}"
        DEPENDS ${ARGN} ${scripts}
        WORKING_DIRECTORY "${root}"
        COMMENT "Compiling libvfd for Xtensa"
        VERBATIM)
    add_library(${name} STATIC)
    vfd_add_xtensa_source(${name} "${source}")
endfunction()

# Compiles `source`, which is or includes xtensa/section.c, into the library <name>.
function(vfd_add_xtensa_source name source)
    vfd_enabled_language(language)
    target_sources(${name} PRIVATE "${source}")
    set_property(SOURCE "${source}" PROPERTY LANGUAGE ${language})
    # Each function holds its literals and has its branches resolved. That leaves a linker only
    # addresses to fill in, whichever chip it was made for.
    target_compile_options(${name} PRIVATE -Os -g0 -w -fno-lto -ffunction-sections -fdata-sections
                           -mtext-section-literals -mno-target-align -Wa,--no-link-relax)
endfunction()
