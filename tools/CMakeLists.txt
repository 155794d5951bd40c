find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp compare/*.cpp)
list(FILTER sources EXCLUDE REGEX "/heap.cpp$")
add_executable(starframe ${sources})
# The library is linked in, not loaded, so that the program starts sooner and needs no search path.
target_link_libraries(starframe PRIVATE starframe_api CLI11::CLI11 nlohmann_json::nlohmann_json ZLIB::ZLIB)
starframe_options(starframe)

# Sanitizers bring their own allocator. The library leaves the choice to the program that uses it.
if(NOT STARFRAME_SANITIZE)
  find_package(mimalloc 2 REQUIRED)
  target_link_libraries(starframe PRIVATE mimalloc)
  target_sources(starframe PRIVATE heap.cpp)
  set_source_files_properties(heap.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()
