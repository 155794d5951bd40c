find_library(MINISAT_LIBRARY NAMES libminisat.a minisat REQUIRED)
# Debian's archive is not position-independent, so the shared library cannot take it.
find_library(MINISAT_SHARED_LIBRARY minisat REQUIRED)
starframe_layer(clauses starframe_model
  "$<IF:$<STREQUAL:$<TARGET_PROPERTY:TYPE>,SHARED_LIBRARY>,${MINISAT_SHARED_LIBRARY},${MINISAT_LIBRARY}>")
