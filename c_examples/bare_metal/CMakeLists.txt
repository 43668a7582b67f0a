# See docs/bare-metal.md. Configure with one of the toolchain files in board/.
cmake_minimum_required(VERSION 3.20...3.31)
project(vfd_bare_metal C)

add_subdirectory(../.. libvfd)
add_subdirectory(board)

add_executable(example main.c)
target_link_libraries(example PRIVATE vfd::vfd board)
