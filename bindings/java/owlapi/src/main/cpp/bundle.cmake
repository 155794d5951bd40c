# cmake -DLIBRARY= -DSTRIP= -DFOLDER= -P bundle.cmake: copies a library into a folder, with the libraries that it
# needs and a machine with Java may lack, and lists them all in the file `index`.
file(GET_RUNTIME_DEPENDENCIES LIBRARIES ${LIBRARY} RESOLVED_DEPENDENCIES_VAR dependencies
     PRE_EXCLUDE_REGEXES "^ld-linux" "^lib(c|m|dl|rt|pthread|gcc_s|stdc\\+\\+)\\.so")
file(REMOVE_RECURSE ${FOLDER})
file(MAKE_DIRECTORY ${FOLDER})
foreach(library ${LIBRARY} ${dependencies})
  cmake_path(GET library FILENAME name)
  execute_process(COMMAND ${STRIP} --strip-unneeded -o ${FOLDER}/${name} ${library} COMMAND_ERROR_IS_FATAL ANY)
  file(APPEND ${FOLDER}/index "${name}\n")
endforeach()
