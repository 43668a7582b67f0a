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
vfd_example(clock desktop)
vfd_example(player desktop)
vfd_example(spectrum desktop)
vfd_example(gallery desktop)
