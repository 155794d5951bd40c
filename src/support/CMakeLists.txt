find_package(PkgConfig REQUIRED)
pkg_check_modules(GMPXX REQUIRED IMPORTED_TARGET GLOBAL gmpxx)
find_package(EXPAT 2.4 REQUIRED)
starframe_layer(support Threads::Threads PkgConfig::GMPXX TBB::tbb)
target_link_libraries(starframe_support PRIVATE EXPAT::EXPAT ${CMAKE_DL_LIBS})

# Z3 is not linked, but loaded by the runs that need it.
find_path(Z3_INCLUDE_DIR z3.h REQUIRED)
find_library(Z3_LIBRARY z3 REQUIRED)
file(REAL_PATH ${Z3_LIBRARY} z3_path)
get_filename_component(z3_file ${z3_path} NAME)
string(REGEX REPLACE "(\\.so\\.[0-9]+\\.[0-9]+)\\..*" "\\1" z3_name ${z3_file})
target_include_directories(starframe_support SYSTEM PRIVATE ${Z3_INCLUDE_DIR})
target_compile_definitions(starframe_support PRIVATE STARFRAME_Z3_PATH="${z3_path}" STARFRAME_Z3_NAME="${z3_name}")

# TBB's inline code hands tasks to a library that is not instrumented, which would look like races.
if(STARFRAME_SANITIZE MATCHES thread)
  set_source_files_properties(worker_group.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=thread
                              SKIP_UNITY_BUILD_INCLUSION ON)
endif()
