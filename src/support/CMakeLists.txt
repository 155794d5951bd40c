find_package(PkgConfig REQUIRED)
pkg_check_modules(GMPXX REQUIRED IMPORTED_TARGET GLOBAL gmpxx)
starframe_layer(support Threads::Threads PkgConfig::GMPXX TBB::tbb)
