find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(starframe_bench ${sources})
target_link_libraries(starframe_bench PRIVATE starframe_reasoner benchmark::benchmark_main)
starframe_options(starframe_bench)

# The program's own heap, so that the figures are those that users get.
if(NOT STARFRAME_SANITIZE)
  find_package(mimalloc 2 REQUIRED)
  target_link_libraries(starframe_bench PRIVATE mimalloc)
  target_sources(starframe_bench PRIVATE ${PROJECT_SOURCE_DIR}/tools/heap.cpp)
  set_source_files_properties(${PROJECT_SOURCE_DIR}/tools/heap.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()
