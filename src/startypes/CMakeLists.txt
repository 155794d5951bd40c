find_library(MINISAT_LIBRARY NAMES libminisat.a minisat REQUIRED)
starframe_layer(startypes starframe_model ${MINISAT_LIBRARY})
