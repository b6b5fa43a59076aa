"""A thread with little stack."""

import platform
import threading
from concurrent.futures import ThreadPoolExecutor


def small_thread():
    """An executor whose thread has the 64 KiB that we promise to work in. On AArch64, glibc gives no less
    than 128 KiB; tests/c/stack.c measures the use there."""
    threading.stack_size((128 if platform.machine() == "aarch64" else 64) * 1024)
    return ThreadPoolExecutor(1)
