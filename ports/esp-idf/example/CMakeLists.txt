# See docs/esp-idf.md. In your own project, the checkout goes in components/ instead.
cmake_minimum_required(VERSION 3.20)
get_filename_component(EXTRA_COMPONENT_DIRS ../../.. ABSOLUTE)
include("$ENV{IDF_PATH}/tools/cmake/project.cmake")
get_filename_component(checkout_name "${EXTRA_COMPONENT_DIRS}" NAME)
set(COMPONENTS main ${checkout_name})
project(hello)
