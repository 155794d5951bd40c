# A project of its own that uses starframe: the installed one, or with -DSTARFRAME_GIT_URL=URL a fetched one.
cmake_minimum_required(VERSION 3.25)
project(embed LANGUAGES CXX)

set(STARFRAME_GIT_URL "" CACHE STRING "Fetch and build starframe from this repository")
set(STARFRAME_GIT_TAG main CACHE STRING "The branch, tag or commit to fetch")
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

if(STARFRAME_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(starframe GIT_REPOSITORY ${STARFRAME_GIT_URL} GIT_TAG ${STARFRAME_GIT_TAG})
  FetchContent_MakeAvailable(starframe)
else()
  find_package(starframe 0.1 REQUIRED)
endif()

add_executable(embed embed.cpp)
target_link_libraries(embed PRIVATE starframe::starframe)
