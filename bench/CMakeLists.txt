find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX sat_solvers)
add_executable(starframe_bench ${sources})
target_link_libraries(starframe_bench PRIVATE starframe_api benchmark::benchmark_main)
starframe_options(starframe_bench)

# The program's own heap, so that the figures are those that users get.
if(NOT STARFRAME_SANITIZE)
  find_package(mimalloc 2 REQUIRED)
  target_link_libraries(starframe_bench PRIVATE mimalloc)
  target_sources(starframe_bench PRIVATE ${PROJECT_SOURCE_DIR}/tools/heap.cpp)
  set_source_files_properties(${PROJECT_SOURCE_DIR}/tools/heap.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()

# Apart, because it links the solvers that starframe does not use.
find_library(CADICAL_LIBRARY cadical REQUIRED)
find_library(CRYPTOMINISAT_LIBRARY cryptominisat5 REQUIRED)
add_executable(starframe_bench_sat sat_solvers.cpp)
target_link_libraries(starframe_bench_sat PRIVATE starframe_startypes benchmark::benchmark_main
                      ${CADICAL_LIBRARY} ${CRYPTOMINISAT_LIBRARY})
starframe_options(starframe_bench_sat)
