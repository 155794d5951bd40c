find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)
# Only its header: mirror loads the library when it runs.
find_package(CURL 7.85 REQUIRED)

starframe_layer(io starframe_model)
target_link_libraries(starframe_io PRIVATE nlohmann_json::nlohmann_json ZLIB::ZLIB ${CMAKE_DL_LIBS})
target_include_directories(starframe_io SYSTEM PRIVATE ${CURL_INCLUDE_DIRS})
