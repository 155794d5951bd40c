# Built only with clang and -DSTARFRAME_SANITIZE=fuzzer-no-link,…, as scripts/fuzz does.
if(STARFRAME_SANITIZE MATCHES "fuzzer-no-link")
  execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=libclang_rt.fuzzer_no_main-${CMAKE_SYSTEM_PROCESSOR}.a
                  OUTPUT_VARIABLE libfuzzer OUTPUT_STRIP_TRAILING_WHITESPACE)
  add_executable(fuzz fuzz.cpp)
  target_link_libraries(fuzz PRIVATE starframe_kernel starframe_io ${libfuzzer})
  target_include_directories(fuzz PRIVATE ${PROJECT_SOURCE_DIR}/tests)
  starframe_options(fuzz)
else()
  # Keeps the targets compiling, and known to clang-tidy.
  add_library(fuzz_targets OBJECT fuzz.cpp)
  target_link_libraries(fuzz_targets PRIVATE starframe_kernel starframe_io)
  target_include_directories(fuzz_targets PRIVATE ${PROJECT_SOURCE_DIR}/tests)
  starframe_options(fuzz_targets)
endif()
