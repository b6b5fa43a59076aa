"""A thread with little stack."""

import platform
import threading
from concurrent.futures import ThreadPoolExecutor


def small_thread():
    """An executor whose thread has the 64 KiB that we promise to work in. On AArch64, glibc gives no less
    than 128 KiB; tests/c/stack.c measures the use there."""
    usual = threading.stack_size((128 if platform.machine() == "aarch64" else 64) * 1024)
    executor = ThreadPoolExecutor(1)
    executor.submit(int).result()  # this starts the thread
    threading.stack_size(usual)  # the setting is the whole process's, and dask's threads need more
    return executor
