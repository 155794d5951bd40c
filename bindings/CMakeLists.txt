# The native halves of the Python package and of the OWL API reasoner.

find_package(mimalloc 2 REQUIRED)

# starframe_binding(TARGET ENTRY-POINTS SOURCE...): a shared library that holds starframe, and exports only the
# symbols that match ENTRY-POINTS, so that it cannot clash with anything else in the host's process.
function(starframe_binding target entry_points)
  set(heap ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/common/heap.cpp)
  set_source_files_properties(${heap} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  add_library(${target} SHARED ${ARGN} ${heap})
  set(exports ${CMAKE_CURRENT_BINARY_DIR}/exports.map)
  file(CONFIGURE OUTPUT ${exports} CONTENT "{ global: ${entry_points}; local: *; };\n")
  set_target_properties(${target} PROPERTIES CXX_VISIBILITY_PRESET hidden NO_SONAME ON LINK_DEPENDS ${exports})
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
  # mimalloc exports operator new. If the system's C++ library came after it among the dependencies, that library
  # would use it, and C++ code that is loaded later, such as Z3, would not. So it comes first, but after the static
  # copy has supplied all that the layers need.
  list(TRANSFORM layers PREPEND starframe_ OUTPUT_VARIABLE libraries)
  list(REVERSE libraries)
  target_link_libraries(${target} PRIVATE ${libraries} -l:libstdc++.a
                        -Wl,--no-as-needed -l:libstdc++.so.6 -Wl,--as-needed mimalloc)
  target_link_options(${target} PRIVATE -static-libstdc++ LINKER:--version-script=${exports} LINKER:--as-needed)
  starframe_options(${target})
endfunction()

# starframe_notices(FOLDER): copies Debian's notices of the libraries that a jar or a wheel carries.
function(starframe_notices folder)
  file(STRINGS ${PROJECT_SOURCE_DIR}/scripts/packages.txt packages REGEX "^build (minisat|.*-dev)$")
  list(TRANSFORM packages REPLACE "^build " "")
  foreach(package ${packages})
    if(EXISTS /usr/share/doc/${package}/copyright)
      configure_file(/usr/share/doc/${package}/copyright ${folder}/${package} COPYONLY)
    endif()
  endforeach()
  configure_file(${PROJECT_SOURCE_DIR}/LICENSE ${folder}/starframe COPYONLY)
endfunction()

if(STARFRAME_PYTHON)
  find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
  add_subdirectory(python)
endif()
if(STARFRAME_JAVA)
  add_subdirectory(java/owlapi/src/main/cpp java)
endif()

set(released ${PROJECT_SOURCE_DIR}/tests/released)
if(STARFRAME_TESTS AND STARFRAME_PYTHON)
  add_test(NAME python COMMAND ${Python_EXECUTABLE} -m pytest -q -p no:cacheprovider
           WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  file(GLOB clients RELATIVE ${released} CONFIGURE_DEPENDS ${released}/*/client.py)
  foreach(client ${clients})
    get_filename_component(release ${client} DIRECTORY)
    add_test(NAME python-client-${release} COMMAND ${Python_EXECUTABLE} -B client.py
             WORKING_DIRECTORY ${released}/${release})
    set_tests_properties(python-client-${release} PROPERTIES ENVIRONMENT PYTHONPATH=${CMAKE_CURRENT_BINARY_DIR}/python/site)
  endforeach()
endif()
if(STARFRAME_TESTS AND STARFRAME_JAVA)
  add_test(NAME java COMMAND mvn --batch-mode --no-transfer-progress -f bindings/java/pom.xml verify
           WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  # The cost has ctest start it first.
  set_tests_properties(java PROPERTIES COST 1000 ENVIRONMENT "MAVEN_OPTS=-Xmx1g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
  set_tests_properties(java PROPERTIES FIXTURES_SETUP jar)
  file(GLOB clients RELATIVE ${released} CONFIGURE_DEPENDS ${released}/*/Client.java)
  foreach(client ${clients})
    get_filename_component(release ${client} DIRECTORY)
    add_test(NAME java-client-${release}
             COMMAND sh -c [[java -Xmx512m -cp "$0/starframe-owlapi.jar:$(cat "$0/test.classpath")" Client.java]]
                     ${CMAKE_CURRENT_SOURCE_DIR}/java/owlapi/target
             WORKING_DIRECTORY ${released}/${release})
    set_tests_properties(java-client-${release} PROPERTIES FIXTURES_REQUIRED jar)
  endforeach()
endif()
