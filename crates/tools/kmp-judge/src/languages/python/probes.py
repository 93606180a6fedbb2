"""The probes of an instrumented Python solution."""

from __future__ import annotations

import collections
import contextlib
import json
import pathlib
from typing import Any, BinaryIO, Callable, TypeVar

T = TypeVar("T")

log: BinaryIO
max_elements: int
patches = collections.deque(
    [int(word) for word in line.split()]
    for line in pathlib.Path("patches.kmp").read_text().splitlines()
)


def preorder(root: Any) -> str:
    waiting = [root]
    words: list[str] = []
    while waiting and len(words) < max_elements:
        node = waiting.pop()
        words.append("null" if node is None else str(node.val))
        waiting += [] if node is None else [node.right, node.left]
    return "{}" if waiting else f'{{"tree":[{",".join(words)}]}}'


def linked(node: Any) -> str:
    words: list[str] = []
    while node is not None and len(words) < max_elements:
        words.append(str(node.val))
        node = node.next
    return f'{{"linked":[{",".join(words)}]}}' if node is None else "{}"


def encode(value: Any, is_nested: bool = False) -> str:
    if isinstance(value, bytes):
        value = value.decode("latin-1")
    if value is None or isinstance(value, (int, float)):
        return json.dumps(value)
    if isinstance(value, str) and len(value) <= max_elements:
        return json.dumps(value)
    if isinstance(value, (list, tuple)) and not is_nested:
        return f"[{','.join(encode(element, True) for element in value[:max_elements])}]"
    if hasattr(value, "left") and hasattr(value, "val"):
        return preorder(value)
    if hasattr(value, "next") and hasattr(value, "val"):
        return linked(value)
    return f'{{"size":{len(value)}}}' if hasattr(value, "__len__") else "{}"


def passed(site: int, value: T) -> T:
    encoded = "{}"
    with contextlib.suppress(Exception):
        encoded = encode(value)
    log.write(f"probe {site} {encoded}\n".encode())
    return value


def see(site: int, read: Callable[[], object]) -> None:
    with contextlib.suppress(NameError, AttributeError):
        passed(site, read())


def patch(site: int, read: Callable[[], Any]) -> None:
    if patches and patches[0][0] == site:
        _, first, *entries = patches.popleft()
        read()[first : first + len(entries)] = entries


def names(step: Callable[[int], None], replies: BinaryIO, limit: int) -> dict[str, object]:
    global log, max_elements
    log, max_elements = replies, limit

    def mark(site: int) -> None:
        step(0)
        log.write(b"probe %d\n" % site)

    return {"kmp_mark": mark, "kmp_pass": passed, "kmp_see": see, "kmp_patch": patch}
