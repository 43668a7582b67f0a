# Each example runs on the simulator, and is a test: it fails unless it shows the right picture.
function(vfd_example name)
    add_executable(${name} ${name}.c)
    target_link_libraries(${name} PRIVATE vfd::vfd vfd::sim ${ARGN})
    add_test(NAME example_${name} COMMAND ${name})
endfunction()

add_library(desktop OBJECT desktop.c)
target_link_libraries(desktop PRIVATE vfd::vfd vfd::sim)

vfd_example(hello)
vfd_example(unit_test)
vfd_example(shift_register)
vfd_example(clock desktop)
vfd_example(player desktop)
vfd_example(spectrum desktop)
vfd_example(gallery desktop)

set(readme "${PROJECT_SOURCE_DIR}/README.md")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${readme}")
file(READ "${readme}" readme_text)
if(NOT readme_text MATCHES "```c\r?\n([^`]+)```")
    message(FATAL_ERROR "README.md has no C example")
endif()
file(CONFIGURE OUTPUT readme.c CONTENT "@CMAKE_MATCH_1@" @ONLY)
vfd_example(readme_board)
target_sources(readme_board PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/readme.c")

file(GLOB probe_sources CONFIGURE_DEPENDS probe/*.c)
add_executable(probe ${probe_sources})
target_link_libraries(probe PRIVATE vfd::vfd vfd::sim)
add_test(NAME example_probe COMMAND ${CMAKE_COMMAND} -DPROBE=$<TARGET_FILE:probe>
    -P "${CMAKE_CURRENT_SOURCE_DIR}/probe/answer.cmake")
