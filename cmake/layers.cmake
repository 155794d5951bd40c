# Warnings and sanitizers, the same for every target of the project.
function(starframe_options target)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion -Wold-style-cast
    -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wno-missing-field-initializers
    # GCC 12 reports overlapping copies inside std::string that do not exist (GCC bug 105329).
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
    $<$<BOOL:${STARFRAME_WERROR}>:-Werror>)
  if(STARFRAME_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=${STARFRAME_SANITIZE} -fno-sanitize-recover=all)
    target_link_options(${target} PUBLIC -fsanitize=${STARFRAME_SANITIZE})
  endif()
endfunction()

# starframe_layer(NAME LIBRARY...): all sources below the current folder, as library starframe_NAME.
function(starframe_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(starframe_${name} STATIC ${sources})
  set_target_properties(starframe_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
  target_include_directories(starframe_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)
  target_link_libraries(starframe_${name} PUBLIC ${ARGN})
  starframe_options(starframe_${name})
endfunction()
