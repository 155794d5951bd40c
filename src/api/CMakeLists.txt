starframe_layer(api starframe_proof starframe_io)
target_include_directories(starframe_api PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_definitions(starframe_api PRIVATE STARFRAME_VERSION="${PROJECT_VERSION}")
