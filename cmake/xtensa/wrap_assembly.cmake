# cmake -P wrap_assembly.cmake <rustc's assembly> <C file to write>
#
# Puts the driver's assembly in a C file, so that the firmware's own compiler and flags assemble it.
cmake_minimum_required(VERSION 3.20...3.31)
file(READ "${CMAKE_ARGV3}" text)

# An l32r reaches only backwards, and LLVM prints each function's literals before its section.
set(literals "\t\\.literal_position\n(\t\\.literal [^\n]*\n)*")
set(heading "(\t\\.(text|section|global)[^\n]*\n)*")
string(REGEX REPLACE "(${literals})(${heading})" "\\3\\1" text "${text}")
if(text MATCHES "\t\\.literal [^\n]*\n\t\\.[^lp]")
    message(FATAL_ERROR "libvfd does not know how this rustc prints Xtensa code. Use Rust 1.96, or "
                        "the zip for your chip. See libvfd's docs/xtensa.md.")
endif()

# Another Rust library in the same firmware may have a critical section of its own.
string(REGEX REPLACE "\t\\.global\t_[^\n]*\n" "" text "${text}")
string(REGEX REPLACE "\t\\.(file|ident|section\t\"\\.note\\.GNU-stack)[^\n]*\n" "" text "${text}")

# A question mark could start a trigraph.
string(REGEX REPLACE "([\\\\\"?])" "\\\\\\1" text "${text}")
string(REPLACE "\n" "\\n\"\n\"" text "${text}")
file(WRITE "${CMAKE_ARGV4}"
     "/* libvfd's compiled driver. Generated: do not edit. */\n"
     "#define VFD_DRIVER_IS_IN_THIS_FILE\n"
     "#include \"${CMAKE_CURRENT_LIST_DIR}/section.c\"\n"
     "__asm__(\".pushsection .text\\n${text}.popsection\");\n")
