starframe_layer(tableau starframe_datatypes starframe_syntax)
# The rules call each other in the innermost loop, and one translation unit lets the compiler inline them.
set_target_properties(starframe_tableau PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
