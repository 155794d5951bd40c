cmake_minimum_required(VERSION 3.25)
project(starframe VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "A reasoner for ontologies with true transitive closure")

option(STARFRAME_TESTS "Build the tests and the random tester" OFF)
option(STARFRAME_BENCH "Build the benchmarks" OFF)
option(STARFRAME_WERROR "Treat warnings as errors" OFF)
set(STARFRAME_SANITIZE "" CACHE STRING "Sanitizers, as -fsanitize takes them")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

include(cmake/layers.cmake)
find_package(Threads REQUIRED)
find_package(TBB REQUIRED)

# A folder includes only those before it. .ci/layers reads this list, and docs/architecture.md explains it.
set(layers support syntax datatypes io model clauses startypes cycles frame tableau decide classify query explain api)
foreach(layer ${layers})
  add_subdirectory(src/${layer})
endforeach()
add_subdirectory(tools)
add_subdirectory(packaging)

if(STARFRAME_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(STARFRAME_BENCH)
  add_subdirectory(bench)
endif()
