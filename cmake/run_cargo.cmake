# cmake -P run_cargo.cmake -- <command>...
#
# Runs a Cargo command. If that could not download, says what to do in a C programmer's terms.
cmake_minimum_required(VERSION 3.20...3.31)

set(first_word 4)
math(EXPR last_word "${CMAKE_ARGC} - 1")
set(command "")
foreach(index RANGE ${first_word} ${last_word})
    list(APPEND command "${CMAKE_ARGV${index}}")
endforeach()

execute_process(COMMAND ${command} RESULT_VARIABLE result ERROR_VARIABLE log ECHO_ERROR_VARIABLE)
if(result EQUAL 0)
    return()
endif()
if(log MATCHES "failed to (download|get|query|load source)|no matching package|offline mode")
    message(FATAL_ERROR
        "libvfd could not download the Rust libraries that it is built with. Cargo, which is "
        "Rust's build tool, fetches them once, and gives its reason above. Do one of these:\n"
        "  - Connect to the internet and build again. Behind a proxy, set https_proxy.\n"
        "  - Use libvfd's source zip, which holds them all.\n"
        "  - Use the zip for your processor, which needs no Rust.\n"
        "See \"Building offline\" in libvfd's docs/building.md.")
endif()
message(FATAL_ERROR "libvfd: Cargo failed (${result}), and gives its reason above.")
