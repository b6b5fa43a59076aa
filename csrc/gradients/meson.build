gradient_sources = files('careful.c', 'formula.c', 'gradients.c', 'quick.c', 'remainders.c')
