find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)

starframe_layer(io starframe_model)
target_link_libraries(starframe_io PRIVATE nlohmann_json::nlohmann_json ZLIB::ZLIB)
