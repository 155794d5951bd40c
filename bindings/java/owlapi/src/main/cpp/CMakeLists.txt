# Fills build/bindings/java/resources, which Maven puts into the jar.
find_program(JAVAC javac HINTS ENV JAVA_HOME PATH_SUFFIXES bin REQUIRED)
file(REAL_PATH ${JAVAC} javac)
cmake_path(GET javac PARENT_PATH jdk_programs)
find_path(JNI_HEADERS jni.h HINTS ${jdk_programs}/../include REQUIRED)

starframe_binding(starframe_jni "Java_*" axiom_list.cpp jni.cpp reply.cpp)
target_include_directories(starframe_jni SYSTEM PRIVATE ${JNI_HEADERS} ${JNI_HEADERS}/linux)
# Unlike a RUNPATH, an RPATH also serves the libraries' own dependencies.
target_link_options(starframe_jni PRIVATE LINKER:--disable-new-dtags)
# The JVM would find a missing function only when it is called, and end.
target_link_options(starframe_jni PRIVATE LINKER:--no-undefined)
set_target_properties(starframe_jni PROPERTIES BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH $ORIGIN)

set(resources ${CMAKE_CURRENT_BINARY_DIR}/resources)
string(REPLACE x86_64 amd64 architecture ${CMAKE_SYSTEM_PROCESSOR})
add_custom_command(TARGET starframe_jni POST_BUILD VERBATIM
  COMMAND ${CMAKE_COMMAND} -DLIBRARY=$<TARGET_FILE:starframe_jni> -DSTRIP=${CMAKE_STRIP}
          -DFOLDER=${resources}/starframe/owlapi/linux-${architecture} -P ${CMAKE_CURRENT_SOURCE_DIR}/bundle.cmake)
starframe_notices(${resources}/META-INF/licences)
