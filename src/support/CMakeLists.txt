starframe_layer(support Threads::Threads)
