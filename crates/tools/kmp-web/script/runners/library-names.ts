// The global names of LeetCode's packages. TypeScript's compiler needs them without the packages.

/** By the end of their package's name. */
export const CLASSES: Record<string, string[]> = {
  "binary-search-tree": ["BinarySearchTree", "AvlTree"],
  deque: ["Deque"],
  graph: ["Graph", "DirectedGraph"],
  heap: ["Heap", "MinHeap", "MaxHeap"],
  "linked-list": ["LinkedList", "DoublyLinkedList"],
  "priority-queue": ["PriorityQueue", "MinPriorityQueue", "MaxPriorityQueue"],
  queue: ["Queue"],
  set: ["EnhancedSet"],
  stack: ["Stack"],
  trie: ["Trie"],
};
