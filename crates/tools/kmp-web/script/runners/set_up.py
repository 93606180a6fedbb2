"""Makes Pyodide run a solution as LeetCode's Python would. It runs once, before the snapshot.

A browser has little stack for calls that go through C. So the two ways in which a solution
commonly recurses through C, a cache and a sum, are replaced by Python.
"""

from __future__ import annotations

import builtins
import functools
import importlib
import json
import random
import sys
import threading
import time
import types
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

# Importing takes long here, so each run finds these done. Any other module works too.
IMPORTED = (
    "array", "ast", "bisect", "collections", "contextlib", "copy", "dataclasses", "datetime",
    "heapq", "re", "sortedcontainers", "statistics", "string", "traceback", "typing",
)  # fmt: skip
MISSING = object()

Function = Callable[..., Any]
whole_stack_users = 0


def without_c_cache() -> Any:
    """A copy of functools that has its own fallback in the place of the cache in C."""
    in_c = sys.modules["_functools"]
    del in_c._lru_cache_wrapper
    return importlib.reload(functools)


def use_a_python_cache() -> None:
    module = without_c_cache()
    bounded = module._lru_cache_wrapper

    # Several times as quick as the fallback's, which makes its key in a call.
    def cached(function: Function, maxsize: int | None, typed: bool, info: Function) -> Any:
        if maxsize is not None or typed:
            return bounded(function, maxsize, typed, info)
        results: dict[object, Any] = {}

        def wrapper(*values: object, **named: object) -> Any:
            key = (values, MISSING, *named.items()) if named else values
            result = results.get(key, MISSING)
            if result is MISSING:
                result = function(*values, **named) if named else function(*values)
                results[key] = result
            return result

        vars(wrapper)["cache_clear"] = results.clear
        vars(wrapper)["cache_info"] = lambda: info(None, len(results), None, len(results))
        return wrapper

    module._lru_cache_wrapper = cached


def use_a_python_sum() -> None:
    in_c = builtins.sum

    def sum(items: Iterable[Any], /, start: Any = 0) -> Any:
        if isinstance(items, types.GeneratorType):
            items = [item for item in items]  # noqa: C416 (`list` would resume it from C)
        return in_c(items, start)

    vars(builtins)["sum"] = sum


def run_threads_at_once() -> None:
    """There are no threads, and a solution starts one only to get a larger stack."""
    thread: Any = threading.Thread
    thread.start = lambda self: self.run()
    thread.join = lambda self, timeout=None: None
    vars(threading)["stack_size"] = lambda size=0: 0


def with_the_whole_stack(function: Function) -> Function:
    """Compiling and importing need more stack than a solution is left with."""

    def wrapper(*values: object, **named: object) -> Any:
        global whole_stack_users
        whole_stack_users += 1
        Path("/dev/stack").write_bytes(b"whole")
        try:
            return function(*values, **named)
        finally:
            whole_stack_users -= 1
            if whole_stack_users == 0:
                Path("/dev/stack").write_bytes(b"small")

    return wrapper


def import_with_the_whole_stack() -> None:
    plain, roomy = builtins.__import__, with_the_whole_stack(builtins.__import__)

    def choose(name: str, *values: Any, **named: Any) -> Any:
        return (plain if name in sys.modules else roomy)(name, *values, **named)

    vars(builtins)["__import__"] = choose


def free_traceback(error: BaseException) -> None:
    """Innermost frame first. That of an endless recursion is too long a chain to free at once."""
    links, link = [], error.__traceback__
    error.__traceback__ = None
    while link:
        links.append(link)
        link.tb_next, link = None, link.tb_next
    while links:
        links.pop()


def serve() -> None:
    order = json.loads(Path("order.json").read_text())
    name = f"{order['prefix']}driver"
    sys.argv = [name, *order["args"]]
    random.seed()
    importlib.invalidate_caches()
    driver: Any = importlib.import_module(name)
    describe = driver.describe

    def describe_and_free(error: BaseException) -> str:
        reply: str = describe(error)
        free_traceback(error)
        return reply

    driver.describe, driver.CLOCK = describe_and_free, time.perf_counter_ns
    driver.load = with_the_whole_stack(driver.load)
    import_with_the_whole_stack()
    sys.setrecursionlimit(driver.RECURSION_LIMIT)
    with open("/dev/replies", "wb", buffering=0) as replies:
        driver.serve(replies)


sys.dont_write_bytecode = True
sys.path.append("/lib/sortedcontainers.whl")
vars(sys)["__stdout__"].reconfigure(write_through=True)
use_a_python_cache()
for module_name in IMPORTED:
    importlib.import_module(module_name)
use_a_python_sum()
run_threads_at_once()
