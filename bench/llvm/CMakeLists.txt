# Compiles the driver as libvfd.a is compiled, and keeps LLVM's code beside the object: it gives
# the type of each indirect call, which the stack analysis needs.
cmake_minimum_required(VERSION 3.20)
project(llvm C)
include(../../cmake/VfdLibrary.cmake)

vfd_detect_target(triple cpu)
vfd_cargo_rustc(cargo target_dir "${triple}" "${cpu}")
# Beside Cargo's records, which are all that tell it whether to write them again.
string(MD5 variant "${PROJECT_SOURCE_DIR};${cargo}")
set(emitted "${target_dir}/vfd-llvm-${variant}")
add_custom_target(driver
    COMMAND ${cargo} --package libvfd --features staticlib --profile firmware
            -- "--emit=obj=${emitted}.o,llvm-ir=${emitted}.ll"
    COMMAND "${CMAKE_COMMAND}" -E copy "${emitted}.o" "${PROJECT_BINARY_DIR}/driver.o"
    COMMAND "${CMAKE_COMMAND}" -E copy "${emitted}.ll" "${PROJECT_BINARY_DIR}/driver.ll"
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
    VERBATIM)
