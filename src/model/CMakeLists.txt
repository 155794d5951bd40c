find_package(nlohmann_json REQUIRED)

starframe_layer(model starframe_io)
target_link_libraries(starframe_model PRIVATE nlohmann_json::nlohmann_json)
