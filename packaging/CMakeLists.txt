# The shared library, what `cmake --install` copies, and the Debian package.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# It exports only starframe::api, so its users need none of the libraries that it is built on.
add_library(starframe_library SHARED $<TARGET_OBJECTS:starframe_api>)
add_library(starframe::starframe ALIAS starframe_library)
set_target_properties(starframe_library PROPERTIES
  OUTPUT_NAME starframe EXPORT_NAME starframe LINKER_LANGUAGE CXX
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}
  LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
target_link_libraries(starframe_library PRIVATE starframe_api)
target_link_options(starframe_library PRIVATE
  LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map LINKER:--as-needed)
target_include_directories(starframe_library INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(starframe_library INTERFACE cxx_std_17)

# A project that fetches starframe builds only what it links, and installs none of it.
if(NOT PROJECT_IS_TOP_LEVEL)
  set_target_properties(starframe PROPERTIES EXCLUDE_FROM_ALL ON)
  return()
endif()

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/starframe)
# Source code written for a release compiles with every later one.
write_basic_package_version_file(starframe-config-version.cmake COMPATIBILITY AnyNewerVersion)
configure_file(starframe.1.in starframe.1 @ONLY)
file(READ ${PROJECT_SOURCE_DIR}/LICENSE licence)
configure_file(copyright.in copyright @ONLY)
# Without a time stamp in it, so that builds are reproducible.
execute_process(COMMAND gzip -9nkf starframe.1 WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR} COMMAND_ERROR_IS_FATAL ANY)

install(TARGETS starframe)
install(TARGETS starframe_library EXPORT starframe)
install(EXPORT starframe NAMESPACE starframe:: FILE starframe-config.cmake DESTINATION ${package_folder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/starframe-config-version.cmake DESTINATION ${package_folder})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/ TYPE INCLUDE)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/starframe.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES completion.bash RENAME starframe DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/copyright TYPE DOC)
install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC OPTIONAL)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/examples TYPE DOC PATTERN build EXCLUDE)

# The notices of the libraries that become part of the binaries.
file(GLOB notices /usr/share/doc/minisat/copyright
     /usr/share/doc/libcli11-dev/copyright /usr/share/doc/nlohmann-json3-dev/copyright /usr/share/doc/libboost[0-9]*-dev/copyright)
foreach(notice ${notices})
  string(REGEX REPLACE ".*/([^/]+)/copyright" "\\1" package ${notice})
  file(REAL_PATH ${notice} notice)
  install(FILES ${notice} RENAME ${package} DESTINATION ${CMAKE_INSTALL_DOCDIR}/licences)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The starframe authors" CACHE STRING "The Maintainer field of the Debian package")
set(CPACK_PACKAGE_DESCRIPTION "Checks, classifies and explains OWL 2 DL ontologies in which a property may be\nexactly the transitive closure of another. Holds the program, the C++ library\nand its headers.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DEPENDS libz3-4)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libcurl4, ca-certificates")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "graphviz, bash-completion")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
include(CPack)
