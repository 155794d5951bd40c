starframe_tests(compare)
add_dependencies(compare_tests starframe)
target_compile_definitions(compare_tests PRIVATE STARFRAME_PROGRAM="$<TARGET_FILE:starframe>")
