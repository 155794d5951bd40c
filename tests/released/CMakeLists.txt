# Each folder holds what a release wrote and answered, and a program written against its headers.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
file(GLOB replays RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS */replay)
foreach(replay ${replays})
  get_filename_component(release ${replay} DIRECTORY)
  set(folder ${CMAKE_CURRENT_SOURCE_DIR}/${release})
  add_test(NAME replay-${release} COMMAND Python3::Interpreter ${folder}/replay $<TARGET_FILE:starframe>)

  add_executable(client-${release} ${folder}/client.cpp)
  set_target_properties(client-${release} PROPERTIES CXX_STANDARD 17)
  target_link_libraries(client-${release} PRIVATE starframe::starframe)
  starframe_options(client-${release})
  add_test(NAME client-${release} COMMAND client-${release} WORKING_DIRECTORY ${folder})
endforeach()
