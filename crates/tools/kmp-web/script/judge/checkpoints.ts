// Puts a checkpoint at the top of each loop of a solution. `runners/checkpoints.ts` says what for.

import type { AnyNode, Node, Program } from "acorn";
import { fullAncestor } from "acorn-walk";
import { MAX_CHECKPOINTS } from "../runners/messages";

const LOOPS = /^(While|DoWhile|For|ForIn|ForOf)Statement$/;
const SCOPES = /^Program$|Function/;
/** A checkpoint is shown this many of the nearest variables. */
const MAX_VARIABLES = 32;

/** Every line keeps its number. */
export function withCheckpoints(source: string, tree: Program, prefix: string): string {
  const variables = new Map<Node, Set<string>>();
  const loops: { body: Node; scopes: Node[] }[] = [];
  fullAncestor(tree, (node, _, ancestors) => {
    const scopes = ancestors.filter(({ type }) => SCOPES.test(type)).reverse();
    const isWritten = node.type === "Identifier" && isTarget(node, ancestors.at(-2));
    if (isWritten) variables.set(scopes[0], (variables.get(scopes[0]) ?? new Set()).add(node.name));
    if (LOOPS.test(node.type)) loops.push({ body: Reflect.get(node, "body"), scopes });
  });

  const insertions = loops.slice(0, MAX_CHECKPOINTS - 1).flatMap(({ body, scopes }, index) => {
    const names = new Set([
      "this",
      ...scopes.flatMap((scope) => [...(variables.get(scope) ?? [])]),
    ]);
    const opening = `{${checkpoint(index + 1, [...names].slice(0, MAX_VARIABLES), prefix)}`;
    return [
      { at: body.start, text: opening },
      { at: body.end, text: "}" },
    ];
  });
  insertions.sort((one, other) => one.at - other.at);
  const pieces = insertions.map(
    ({ at, text }, index) => source.slice(insertions[index - 1]?.at ?? 0, at) + text,
  );
  return pieces.join("") + source.slice(insertions.at(-1)?.at ?? 0);
}

/** Whether a name is declared or assigned to here. */
function isTarget(name: Node, parent: AnyNode | undefined): boolean {
  if (parent?.type === "VariableDeclarator") return parent.id === name;
  if (parent?.type === "AssignmentExpression") return parent.left === name;
  return /Pattern$|Function/.test(parent?.type ?? "");
}

/** A variable may be out of scope there, or have no value yet. */
function checkpoint(site: number, names: string[], prefix: string): string {
  const holds = names.map((name) => `try{${prefix}hold(${name})}catch{}`).join("");
  return `if(--${prefix}left[${site}]<0&&${prefix}is_due(${site})){${holds}${prefix}measure(${site})}`;
}
