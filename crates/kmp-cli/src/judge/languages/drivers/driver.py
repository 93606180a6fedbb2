"""Calls a Python solution on each input.

Arguments: the method's names, the messages for a missing method and for a missing module, and
then the three that every driver gets.
"""

from __future__ import annotations

import __future__

import ast
import builtins
import importlib
import json
import os
import sys
import threading
import time
import traceback
import types
from typing import Any, BinaryIO, Callable

SOLUTION_FILE = "solution.py"
STACK_BYTES = 128 << 20
# What LeetCode has imported already. Later modules win, so Counter is the one from collections.
IMPLICIT_MODULES = (
    "typing", "string", "re", "math", "heapq", "bisect", "itertools", "functools", "collections",
)
DEFINITIONS = (ast.ClassDef, ast.FunctionDef, ast.Import, ast.ImportFrom)
NAMES, LACKS_METHOD, NEEDS_MORE, INPUTS, REPLIES, VOLUME = sys.argv[1:]
METHODS = NAMES.split(",")


class UnfitError(Exception):
    """The file cannot be judged as it is."""


def new_module() -> types.ModuleType:
    solution = sys.modules["solution"] = types.ModuleType("solution")
    for name in IMPLICIT_MODULES:
        module = importlib.import_module(name)
        for member in getattr(module, "__all__", dir(module)):
            # math.pow must not hide the built-in one.
            if not member.startswith("_") and not hasattr(builtins, member):
                setattr(solution, member, getattr(module, member))
    for name in (*IMPLICIT_MODULES, "sys"):
        setattr(solution, name, sys.modules[name])
    return solution


def tries_the_solution(statement: ast.stmt) -> bool:
    nodes = list(ast.walk(statement))
    called = (node.func for node in nodes if isinstance(node, ast.Call))
    calls_it = any(getattr(f, "attr", getattr(f, "id", None)) in METHODS for f in called)
    return calls_it and not any(isinstance(node, DEFINITIONS[:2]) for node in nodes)


def load() -> dict[str, Any]:
    """Runs the file a statement at a time, so that its own trials cannot decide the verdict."""
    with open(SOLUTION_FILE, encoding="utf-8") as file:
        source = file.read()
    try:
        compile(source, SOLUTION_FILE, "exec", dont_inherit=True)
    except (SyntaxError, ValueError) as error:
        raise UnfitError("".join(traceback.format_exception_only(type(error), error))) from error
    namespace = vars(new_module())
    for statement in ast.parse(source).body:
        if tries_the_solution(statement):
            continue
        # As in LeetCode's version, annotations are not evaluated.
        lazily = __future__.annotations.compiler_flag
        try:
            exec(compile(ast.Module([statement], []), SOLUTION_FILE, "exec", lazily), namespace)
        except ImportError as error:
            where = f"{SOLUTION_FILE}:{statement.lineno}"
            raise UnfitError(f"{NEEDS_MORE}\n\n{where}: {error}") from error
        except (Exception, SystemExit):
            if isinstance(statement, DEFINITIONS):
                raise
    return namespace


def find_method(namespace: dict[str, Any]) -> Callable[..., object]:
    owner: Any = namespace.get("Solution")
    for name in METHODS:
        if hasattr(owner, name):
            return lambda *strings: getattr(owner(), name)(*strings)
    for name in METHODS:
        if name in namespace:
            function: Callable[..., object] = namespace[name]
            return function
    raise UnfitError(LACKS_METHOD)


def encode(answer: object) -> str:
    if type(answer) is int:
        return str(answer)
    try:
        return json.dumps(answer, allow_nan=False)
    except (TypeError, ValueError):
        return json.dumps([repr(answer)])


def describe(error: BaseException) -> str:
    if isinstance(error, UnfitError):
        return f"unfit {json.dumps(str(error))}"
    if isinstance(error, MemoryError):
        return "memory"
    frames = traceback.walk_tb(error.__traceback__)
    lines = [line for frame, line in frames if frame.f_code.co_filename == SOLUTION_FILE]
    message = traceback.format_exception_only(type(error), error)[-1].strip()
    return f"crash {lines[-1] if lines else 0} {json.dumps(message)}"


def silence_print() -> None:
    real_print = print

    def quiet_print(*values: object, file: Any = None, **options: Any) -> None:
        if file not in (None, sys.stdout):
            real_print(*values, file=file, **options)

    vars(builtins)["print"] = quiet_print


def answer_all(replies: BinaryIO) -> None:
    real_stdout = sys.stdout
    with open(os.devnull, "w", encoding="utf-8") as nowhere, open(INPUTS) as inputs:
        sys.stdout = sys.stderr = nowhere
        if VOLUME == "quiet":
            silence_print()
        method = find_method(load())
        if VOLUME == "loud":
            sys.stdout = sys.stderr = real_stdout
        replies.write(b"ready\n")
        clock = time.perf_counter_ns
        for line in inputs:
            strings = line[:-1].split(" ")
            began = clock()
            answer = method(*strings)
            replies.write(f"{clock() - began} {encode(answer)}\n".encode())


def serve() -> None:
    with open(REPLIES, "ab", buffering=0) as replies:
        try:
            answer_all(replies)
        except BaseException as error:  # exit() in a solution is a fault like any other.
            replies.write(f"{describe(error)}\n".encode())


if __name__ == "__main__":
    # A solution that raises the recursion limit needs the stack to go with it.
    threading.stack_size(STACK_BYTES)
    worker = threading.Thread(target=serve)
    worker.start()
    worker.join()
