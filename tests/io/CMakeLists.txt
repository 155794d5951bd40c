find_package(ZLIB REQUIRED)
starframe_tests(io starframe_model ZLIB::ZLIB)
