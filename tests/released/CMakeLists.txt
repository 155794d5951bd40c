# Each folder holds what a release wrote and answered, and programs written against its interfaces.
# bindings/CMakeLists.txt runs those in Python and Java.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
file(GLOB records RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS */answers.jsonl)
foreach(record ${records})
  get_filename_component(release ${record} DIRECTORY)
  set(folder ${CMAKE_CURRENT_SOURCE_DIR}/${release})
  add_test(NAME replay-${release}
           COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/replay $<TARGET_FILE:starframe> ${folder})

  add_executable(client-${release} ${folder}/client.cpp)
  set_target_properties(client-${release} PROPERTIES CXX_STANDARD 17)
  target_link_libraries(client-${release} PRIVATE starframe::starframe)
  starframe_options(client-${release})
  add_test(NAME client-${release} COMMAND client-${release} WORKING_DIRECTORY ${folder})
endforeach()
