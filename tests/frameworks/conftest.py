import os

os.environ["JAX_NUM_CPU_DEVICES"] = "2"  # for the tests of sharding; JAX reads it when it is imported
