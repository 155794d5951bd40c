starframe_layer(reasoner starframe_io starframe_datatypes starframe_frame starframe_tableau)
target_include_directories(starframe_reasoner PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_definitions(starframe_reasoner PRIVATE STARFRAME_VERSION="${PROJECT_VERSION}")
