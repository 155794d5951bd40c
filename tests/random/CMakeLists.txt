add_library(starframe_random STATIC counting_trial.cpp generator.cpp interpretation.cpp mutation.cpp trial.cpp)
target_include_directories(starframe_random PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(starframe_random PUBLIC starframe_solve starframe_proof starframe_kernel)
starframe_options(starframe_random)

add_executable(starframe-random main.cpp)
target_link_libraries(starframe-random PRIVATE starframe_random starframe_io)
starframe_options(starframe-random)
add_test(NAME random COMMAND starframe-random 1500 1 20)
add_test(NAME random-counting COMMAND starframe-random 200 1 20 counting)

starframe_tests(tester starframe_random starframe_io)
