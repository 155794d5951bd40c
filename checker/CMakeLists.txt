# The proof checker. Of starframe it uses the readers and the terms, and .ci/layers holds it to that.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main.cpp$")
add_library(starframe_kernel STATIC ${sources})
target_include_directories(starframe_kernel PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(starframe_kernel PUBLIC starframe_syntax)
set_target_properties(starframe_kernel PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
starframe_options(starframe_kernel)

add_executable(starframe-checker main.cpp)
target_link_libraries(starframe-checker PRIVATE starframe_kernel starframe_io)
starframe_options(starframe-checker)

if(PROJECT_IS_TOP_LEVEL)
  install(TARGETS starframe-checker)
else()
  set_target_properties(starframe_kernel starframe-checker PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
