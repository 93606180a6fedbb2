"""The probes of an instrumented Python solution."""

from __future__ import annotations

import collections
import contextlib
import json
import pathlib
from typing import Any, Callable, TypeVar

MOST_ELEMENTS = 600
T = TypeVar("T")

log = pathlib.Path("replies.kmp").open("ab", buffering=0)  # noqa: SIM115
patches = collections.deque(
    [int(word) for word in line.split()]
    for line in pathlib.Path("patches.kmp").read_text().splitlines()
)


def preorder(root: Any) -> str:
    waiting = [root]
    words: list[str] = []
    while waiting and len(words) < MOST_ELEMENTS:
        node = waiting.pop()
        words.append("null" if node is None else str(node.val))
        waiting += [] if node is None else [node.right, node.left]
    return "{}" if waiting else f'{{"tree":[{",".join(words)}]}}'


def encode(value: Any, is_nested: bool = False) -> str:
    if isinstance(value, bytes):
        value = value.decode("latin-1")
    if value is None or isinstance(value, (int, float)):
        return json.dumps(value)
    if isinstance(value, str) and len(value) <= MOST_ELEMENTS:
        return json.dumps(value)
    if isinstance(value, (list, tuple)) and not is_nested:
        return f"[{','.join(encode(element, True) for element in value[:MOST_ELEMENTS])}]"
    if hasattr(value, "left") and hasattr(value, "val"):
        return preorder(value)
    return f'{{"size":{len(value)}}}' if hasattr(value, "__len__") else "{}"


def mark(site: int) -> None:
    log.write(b"@%d\n" % site)


def passed(site: int, value: T) -> T:
    encoded = "{}"
    with contextlib.suppress(Exception):
        encoded = encode(value)
    log.write(f"@{site} {encoded}\n".encode())
    return value


def see(site: int, read: Callable[[], object]) -> None:
    with contextlib.suppress(NameError, AttributeError):
        passed(site, read())


def patch(site: int, read: Callable[[], Any]) -> None:
    if patches and patches[0][0] == site:
        _, first, *entries = patches.popleft()
        read()[first : first + len(entries)] = entries


def names(step: Callable[[int], None]) -> dict[str, object]:
    def counted_mark(site: int) -> None:
        step(0)
        mark(site)

    return {"kmp_mark": counted_mark, "kmp_pass": passed, "kmp_see": see, "kmp_patch": patch}
