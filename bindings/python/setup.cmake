# pip runs this before it configures the build. It never asks for a password: unless it is root, it only says
# which packages are missing.
execute_process(COMMAND ${CMAKE_CURRENT_LIST_DIR}/../../scripts/setup --no-sudo build COMMAND_ERROR_IS_FATAL ANY)
