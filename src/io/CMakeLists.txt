find_package(ZLIB REQUIRED)

starframe_layer(io starframe_datatypes)
target_link_libraries(starframe_io PRIVATE ZLIB::ZLIB)
