find_package(PkgConfig REQUIRED)
pkg_check_modules(GMPXX REQUIRED IMPORTED_TARGET GLOBAL gmpxx)
find_package(EXPAT 2.4 REQUIRED)
starframe_layer(support Threads::Threads PkgConfig::GMPXX TBB::tbb)
target_link_libraries(starframe_support PRIVATE EXPAT::EXPAT)

# TBB's inline code hands tasks to a library that is not instrumented, which would look like races.
if(STARFRAME_SANITIZE MATCHES thread)
  set_source_files_properties(worker_group.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=thread
                              SKIP_UNITY_BUILD_INCLUSION ON)
endif()
