starframe_tests(query starframe_api)
