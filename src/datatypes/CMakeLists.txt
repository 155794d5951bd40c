find_library(UNISTRING_LIBRARY unistring REQUIRED)
find_package(nlohmann_json REQUIRED)

starframe_layer(datatypes starframe_syntax)
target_link_libraries(starframe_datatypes PRIVATE ${UNISTRING_LIBRARY} nlohmann_json::nlohmann_json)
