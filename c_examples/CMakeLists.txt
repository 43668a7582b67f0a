# Each example runs on the simulator, and is a test: it fails if a call does.
function(vfd_example name)
    add_executable(${name} ${name}.c)
    target_link_libraries(${name} PRIVATE vfd::vfd vfd::sim)
    add_test(NAME example_${name} COMMAND ${name})
endfunction()

vfd_example(hello)
