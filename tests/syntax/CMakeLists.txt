starframe_tests(syntax starframe_io)
