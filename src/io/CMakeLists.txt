find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(SERD REQUIRED IMPORTED_TARGET serd-0)

starframe_layer(io starframe_datatypes)
target_link_libraries(starframe_io PRIVATE ZLIB::ZLIB PkgConfig::SERD)
