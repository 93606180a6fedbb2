// The packages that LeetCode gives JavaScript without asking. Each is loaded when it is first used.

/* eslint-disable @typescript-eslint/no-require-imports -- An import would load it at once. */
export const PACKAGES: Record<string, () => Record<string, unknown>> = {
  lodash: () => require("lodash"),
  "@datastructures-js/binary-search-tree": () => require("@datastructures-js/binary-search-tree"),
  "@datastructures-js/deque": () => require("@datastructures-js/deque"),
  "@datastructures-js/graph": () => require("@datastructures-js/graph"),
  "@datastructures-js/heap": () => require("@datastructures-js/heap"),
  "@datastructures-js/linked-list": () => require("@datastructures-js/linked-list"),
  "@datastructures-js/priority-queue": () => require("@datastructures-js/priority-queue"),
  "@datastructures-js/queue": () => require("@datastructures-js/queue"),
  "@datastructures-js/set": () => require("@datastructures-js/set"),
  "@datastructures-js/stack": () => require("@datastructures-js/stack"),
  "@datastructures-js/trie": () => require("@datastructures-js/trie"),
};
