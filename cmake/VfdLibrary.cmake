# Builds the Rust crates as C libraries. Build systems with their own rules (Zephyr, ESP-IDF)
# include this file and call vfd_add_library().
include_guard(GLOBAL)
include("${CMAKE_CURRENT_LIST_DIR}/VfdDetectTarget.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/VfdCargo.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/VfdXtensa.cmake")

# vfd_add_library(<name> [RUST_TARGET <triple>] [CPU <cpu>])
#
# Adds the static library <name>: libvfd.a, with its include directory. What is left out is worked
# out from the C compiler. CPU is rustc's target-cpu, which only AVR needs.
function(vfd_add_library name)
    cmake_parse_arguments(arg "" "RUST_TARGET;CPU" "" ${ARGN})
    set(triple "${arg_RUST_TARGET}")
    set(cpu "${arg_CPU}")
    if(NOT triple)
        vfd_detect_target(triple cpu)
    elseif(triple MATCHES "^avr" AND NOT cpu)
        vfd_detect_target(detected_triple cpu)
    endif()

    vfd_source_root(root)
    vfd_cargo_rustc(cargo target_dir "${triple}" "${cpu}")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${root}/src/*")
    file(GLOB build_script "${root}/build.rs")
    list(APPEND sources ${build_script} "${root}/Cargo.toml" "${root}/Cargo.lock")

    # Cargo's own archive carries hundreds of compiler builtins that would displace the C
    # toolchain's. The LTO object holds the driver and nothing else. It is emitted beside Cargo's
    # records and then copied, because Cargo would not notice that `make clean` had removed it.
    string(MD5 variant "${root};${cargo}")
    set(emitted "${target_dir}/vfd-${variant}")
    if(emitted MATCHES ",")
        message(FATAL_ERROR "libvfd: rustc cannot write to ${target_dir}, because of the comma. "
                            "Set VFD_CARGO_TARGET_DIR to another directory.")
    endif()

    list(APPEND cargo --package libvfd --features staticlib --profile firmware)
    vfd_xtensa_target_file(xtensa_target "${triple}")
    if(xtensa_target)
        vfd_add_xtensa_library(${name} "${cargo}" "${emitted}.s" ${sources})
    else()
        vfd_add_object_library(${name} "${triple}" "${cargo}" "${emitted}.o" ${sources})
    endif()

    vfd_enabled_language(language)
    set_target_properties(${name} PROPERTIES
        OUTPUT_NAME vfd EXPORT_NAME vfd LINKER_LANGUAGE ${language} VFD_RUST_TARGET "${triple}")
    target_include_directories(${name} INTERFACE "$<BUILD_INTERFACE:${root}/include>")
    vfd_keep_archive_apart(${name})
endfunction()

# Adds the static library <name>, from the object that the command `cargo` writes to `emitted`.
function(vfd_add_object_library name triple cargo emitted)
    vfd_source_root(root)
    set(object "${CMAKE_CURRENT_BINARY_DIR}/${name}.o")
    set(copy "${CMAKE_COMMAND}" -E copy)
    if(CMAKE_OBJCOPY AND NOT triple MATCHES "-(apple|windows)")
        # Another Rust library in the same firmware may have a critical section of its own.
        set(copy "${CMAKE_OBJCOPY}" --wildcard "--keep-global-symbol=vfd_*"
                 -R .llvmbc -R .llvmcmd -R .llvm_addrsig)
        if(triple MATCHES "^thumb.*-none-")
            # GCC's own start-up files lack this note, and ld warns if only some objects have it.
            list(APPEND copy -R .note.GNU-stack)
        endif()
    endif()

    add_custom_command(
        OUTPUT "${object}"
        COMMAND ${cargo} -- "--emit=obj=${emitted}"
        COMMAND ${copy} "${emitted}" "${object}"
        COMMAND "${CMAKE_COMMAND}" -E touch "${object}"
        DEPENDS ${ARGN}
        WORKING_DIRECTORY "${root}"
        COMMENT "Compiling libvfd for ${triple}"
        VERBATIM)
    add_library(${name} STATIC "${object}")
    if(triple MATCHES "^xtensa")
        vfd_add_xtensa_source(${name} "${root}/cmake/xtensa/section.c")
    endif()
endfunction()

# A library of the user's own named vfd is a libvfd.a too, so ours stays out of their directories.
function(vfd_keep_archive_apart name)
    vfd_source_root(root)
    set(directory "${CMAKE_CURRENT_BINARY_DIR}")
    if(NOT CMAKE_CURRENT_SOURCE_DIR STREQUAL root)
        string(APPEND directory "/${name}_archive")
    endif()
    set_property(TARGET ${name} PROPERTY ARCHIVE_OUTPUT_DIRECTORY "${directory}")
    foreach(configuration IN LISTS CMAKE_CONFIGURATION_TYPES CMAKE_BUILD_TYPE)
        string(TOUPPER "${configuration}" configuration)
        set_property(TARGET ${name} PROPERTY ARCHIVE_OUTPUT_DIRECTORY_${configuration})
    endforeach()
endfunction()

# vfd_add_simulator(<name> DRIVER <library> [RUST_TARGET <triple>])
#
# Adds the library <name>: libvfd_sim.a, which is compiled only if something links it. It brings
# DRIVER, made by vfd_add_library(), along, and is for the same target unless another is given.
function(vfd_add_simulator name)
    cmake_parse_arguments(arg "" "DRIVER;RUST_TARGET" "" ${ARGN})
    if(NOT arg_RUST_TARGET)
        get_target_property(arg_RUST_TARGET ${arg_DRIVER} VFD_RUST_TARGET)
    endif()
    vfd_source_root(root)
    vfd_cargo_rustc(cargo target_dir "${arg_RUST_TARGET}" "")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${root}/sim/src/*")

    set(file libvfd_sim.a)
    if(arg_RUST_TARGET MATCHES "-msvc")
        set(file vfd_sim.lib)
    endif()
    set(archive "${CMAKE_CURRENT_BINARY_DIR}/${file}")
    add_custom_command(
        OUTPUT "${archive}"
        COMMAND ${cargo} --package vfd-sim --no-default-features --release
        COMMAND "${CMAKE_COMMAND}" -E copy "${target_dir}/${arg_RUST_TARGET}/release/${file}"
                "${archive}"
        COMMAND "${CMAKE_COMMAND}" -E touch "${archive}"
        DEPENDS ${sources} "${root}/sim/Cargo.toml" "${root}/Cargo.toml" "${root}/Cargo.lock"
        WORKING_DIRECTORY "${root}"
        COMMENT "Compiling the libvfd simulator"
        VERBATIM)
    add_custom_target(${name}_cargo DEPENDS "${archive}")

    # What Rust's standard library needs from the system.
    set(system_libraries pthread m ${CMAKE_DL_LIBS})
    if(arg_RUST_TARGET MATCHES "-windows")
        set(system_libraries ntdll userenv ws2_32 dbghelp)
    endif()
    add_library(${name} STATIC IMPORTED GLOBAL)
    add_dependencies(${name} ${name}_cargo)
    set_target_properties(${name} PROPERTIES
        IMPORTED_LOCATION "${archive}"
        INTERFACE_INCLUDE_DIRECTORIES "${root}/include"
        INTERFACE_LINK_LIBRARIES "${arg_DRIVER};${system_libraries}"
        VFD_SYSTEM_LIBRARIES "${system_libraries}")
endfunction()
