find_package(ZLIB REQUIRED)
starframe_tests(io starframe_io ZLIB::ZLIB)
