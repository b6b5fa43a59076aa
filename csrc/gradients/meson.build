gradient_sources = files('gradients.c')
