starframe_tests(cli)
add_dependencies(cli_tests starframe starframe-checker)
target_compile_definitions(cli_tests PRIVATE STARFRAME_PROGRAM="$<TARGET_FILE:starframe>")
