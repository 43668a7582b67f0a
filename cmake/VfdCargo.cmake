# Finds a Rust toolchain that can build for a target, and puts its command line together.
include_guard(GLOBAL)

set(VFD_CARGO "" CACHE FILEPATH "The cargo to use, with rustc beside it (empty: search)")
set(VFD_RUSTFLAGS "" CACHE STRING "Extra rustc flags, as a CMake list")
set(VFD_CARGO_TARGET_DIR "" CACHE PATH "Where Cargo builds (empty: in the build tree)")

function(vfd_source_root out)
    get_filename_component(root "${CMAKE_CURRENT_FUNCTION_LIST_DIR}" DIRECTORY)
    set(${out} "${root}" PARENT_SCOPE)
endfunction()

# Reads a version number from Cargo.toml, so that it stands in one place.
function(vfd_read_manifest key out)
    vfd_source_root(root)
    file(STRINGS "${root}/Cargo.toml" line REGEX "^${key} = \"" LIMIT_COUNT 1)
    string(REGEX MATCH "[0-9.]+" version "${line}")
    set(${out} "${version}" PARENT_SCOPE)
endfunction()

# Runs `rustc <arguments>` where Cargo will run, since rustup picks a toolchain by directory.
function(vfd_ask_rustc out rustc)
    vfd_source_root(root)
    execute_process(COMMAND "${rustc}" ${ARGN} WORKING_DIRECTORY "${root}"
                    OUTPUT_VARIABLE answer OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
    string(REPLACE "\\" "/" answer "${answer}")
    set(${out} "${answer}" PARENT_SCOPE)
endfunction()

# Lists the rustc of each toolchain that is new enough, the user's own first.
function(vfd_find_compilers out)
    set(cargo "${VFD_CARGO}")
    if(NOT cargo)
        find_program(VFD_DEFAULT_CARGO cargo PATHS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin"
                     NO_CMAKE_FIND_ROOT_PATH NO_CMAKE_PATH NO_CMAKE_ENVIRONMENT_PATH)
        mark_as_advanced(VFD_DEFAULT_CARGO)
        # Debian's cargo-web installs to /usr/bin, where rustup's cargo hides it.
        set(cargo "${VFD_DEFAULT_CARGO}" /usr/bin/cargo)
    endif()

    vfd_read_manifest(rust-version oldest)
    set(compilers "")
    foreach(candidate IN LISTS cargo)
        string(REGEX REPLACE "cargo([^/]*)$" "rustc\\1" rustc "${candidate}")
        vfd_ask_rustc(version "${rustc}" --version)
        string(REGEX MATCH "[0-9.]+" version "${version}")
        if(EXISTS "${candidate}" AND version VERSION_GREATER_EQUAL oldest)
            list(APPEND compilers "${rustc}")
        endif()
    endforeach()
    if(NOT compilers)
        message(FATAL_ERROR "libvfd needs cargo and rustc ${oldest} or later. Install them from "
                            "https://rustup.rs, run `rustup update`, or set VFD_CARGO.")
    endif()
    set(${out} "${compilers}" PARENT_SCOPE)
endfunction()

# Prefers a toolchain with the target installed, then one that can build `core` from source.
function(vfd_choose_compiler out_rustc out_builds_core triple)
    vfd_find_compilers(compilers)
    set(known FALSE)
    set(with_source "")
    foreach(rustc IN LISTS compilers)
        vfd_ask_rustc(libraries "${rustc}" ${ARGN} --target "${triple}" --print target-libdir)
        if(NOT libraries)
            continue()
        endif()
        set(known TRUE)
        file(GLOB core "${libraries}/libcore-*.rlib")
        if(core)
            set(${out_rustc} "${rustc}" PARENT_SCOPE)
            set(${out_builds_core} FALSE PARENT_SCOPE)
            return()
        endif()
        vfd_ask_rustc(sysroot "${rustc}" ${VFD_RUSTFLAGS} --print sysroot)
        if(NOT with_source AND EXISTS "${sysroot}/lib/rustlib/src/rust/library/core")
            set(with_source "${rustc}")
        endif()
    endforeach()

    if(NOT known)
        message(FATAL_ERROR "libvfd: rustc does not accept `--target ${triple}` ${ARGN}\n"
                            "For the values of VFD_RUST_TARGET, run:\n"
                            "  rustc --print target-list\n")
    elseif(NOT with_source)
        set(remedy "rustup target add ${triple}")
        if(triple MATCHES "^(avr|msp430|riscv32e|xtensa)")
            # rustup has no prebuilt `core` for these.
            set(remedy "rustup component add rust-src")
        endif()
        message(FATAL_ERROR "libvfd: Rust cannot build for ${triple} yet. Run:\n  ${remedy}\n")
    endif()
    set(${out_rustc} "${with_source}" PARENT_SCOPE)
    set(${out_builds_core} TRUE PARENT_SCOPE)
endfunction()

# The source zip has its crates in vendor/, and Cargo then looks nowhere else. To build `core` it
# must also find those of Rust's own library, so this gives a directory of links to both sets.
function(vfd_join_vendored_crates out rustc target_dir)
    vfd_source_root(root)
    vfd_ask_rustc(sysroot "${rustc}" ${VFD_RUSTFLAGS} --print sysroot)
    set(library "${sysroot}/lib/rustlib/src/rust/library")
    if(NOT EXISTS "${library}/vendor")
        message(FATAL_ERROR "libvfd: the rust-src of ${rustc} is too old to build offline. Run "
                            "`rustup update`, or build from a Git checkout of libvfd.")
    endif()
    set(joined "${target_dir}/vendor")
    file(REMOVE_RECURSE "${joined}")
    file(MAKE_DIRECTORY "${joined}")
    file(GLOB crates "${root}/vendor/*" "${library}/vendor/*")
    foreach(crate IN LISTS crates)
        get_filename_component(name "${crate}" NAME)
        file(CREATE_LINK "${crate}" "${joined}/${name}" SYMBOLIC RESULT failure)
        if(failure)
            # Windows keeps links for administrators.
            file(COPY "${crate}" DESTINATION "${joined}")
        endif()
    endforeach()
    set(${out} "${joined}" PARENT_SCOPE)
endfunction()

# Gives the start of a `cargo rustc` command that builds a static library, and where it builds.
function(vfd_cargo_rustc out_command out_target_dir triple cpu)
    set(flags ${VFD_RUSTFLAGS})
    set(machine "${triple}")
    if(cpu)
        list(APPEND flags "-Ctarget-cpu=${cpu}")
        string(APPEND machine "-${cpu}")
    endif()
    vfd_choose_compiler(rustc builds_core "${triple}" ${flags})
    string(REGEX REPLACE "rustc([^/]*)$" "cargo\\1" cargo "${rustc}")

    # One directory per machine: Cargo locks it, and builds for different machines need not wait.
    set(base "${CMAKE_CURRENT_BINARY_DIR}/cargo")
    if(VFD_CARGO_TARGET_DIR)
        get_filename_component(base "${VFD_CARGO_TARGET_DIR}" ABSOLUTE BASE_DIR "${CMAKE_BINARY_DIR}")
    endif()
    set(target_dir "${base}/${machine}")

    # Always set, even if empty: flags in the user's Cargo configuration are meant for the desktop.
    string(ASCII 31 separator)
    list(JOIN flags "${separator}" flags)
    set(environment --unset=MAKEFLAGS --unset=MFLAGS "RUSTC=${rustc}"
                    "CARGO_ENCODED_RUSTFLAGS=${flags}")
    set(arguments --locked --lib --crate-type staticlib --target "${triple}"
                  --target-dir "${target_dir}")
    set(core "installed target")
    if(builds_core)
        list(APPEND environment RUSTC_BOOTSTRAP=1)
        list(APPEND arguments -Zbuild-std=core)
        set(core "core from rust-src")
        vfd_source_root(root)
        if(EXISTS "${root}/vendor")
            vfd_join_vendored_crates(crates "${rustc}" "${target_dir}")
            list(APPEND arguments "--config=source.vendored.directory=\"${crates}\"")
        endif()
    endif()

    get_property(announced GLOBAL PROPERTY VFD_ANNOUNCED_${machine})
    if(NOT announced)
        message(STATUS "libvfd: ${machine}, ${core}, ${cargo}")
        set_property(GLOBAL PROPERTY VFD_ANNOUNCED_${machine} TRUE)
    endif()
    set(${out_command} "${CMAKE_COMMAND}" -P "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/run_cargo.cmake" --
        "${CMAKE_COMMAND}" -E env ${environment} "${cargo}" rustc ${arguments} PARENT_SCOPE)
    set(${out_target_dir} "${target_dir}" PARENT_SCOPE)
endfunction()
