# The example's test: answers its questions as a user would, and checks the configuration.
file(WRITE probe_answers.txt "2\n20\ny\n2\n")
execute_process(COMMAND "${PROBE}" INPUT_FILE probe_answers.txt OUTPUT_VARIABLE report
    RESULT_VARIABLE result)
if(NOT result EQUAL 0 OR NOT report MATCHES "vfd_generic_pt6314.*VFD_ROM_E")
    message(FATAL_ERROR "The probe gave ${result}:\n${report}")
endif()
