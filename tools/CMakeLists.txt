find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(starframe ${sources})
# The library is linked in, not loaded, so that the program starts sooner and needs no search path.
target_link_libraries(starframe PRIVATE starframe_reasoner CLI11::CLI11 nlohmann_json::nlohmann_json)
starframe_options(starframe)
