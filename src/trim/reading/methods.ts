// The methods that an app may call on the displays of one driver.

import type { AnyNode, MemberExpression } from "acorn";
import { kindOf } from "./kinds.js";
import type { ModuleFacts } from "../facts/modules.js";
import { readOptions } from "./options.js";
import { keyName, memberName, type Program } from "./program.js";
import { literalText } from "../../host/requires.js";
import { UNKNOWN, type Usage } from "../facts/usage.js";

/** What is known of the ways that a driver's displays take. */
export interface Displays {
  /** The accesses to their members. */
  members: MemberExpression[];
  /** Whether one goes where it cannot be followed, so that any object may be it. */
  escapes: boolean;
}

/** A method of the app's own gets the display as `this`. */
const mayAddMethod = (program: Program, member: MemberExpression): boolean =>
  program.isTarget(member) || /^(__proto__|constructor)$/.test(memberName(member) ?? "");

/** `extended` are arguments that take a display nowhere else. */
export function followDisplays(
  program: Program,
  calls: AnyNode[],
  extended: AnyNode[],
  { chains }: ModuleFacts,
): Displays {
  const membersOf = (uses: AnyNode[]): MemberExpression[] =>
    uses.flatMap((use) => program.memberOn(use) ?? []);
  const uses = calls.flatMap((call) => program.usesOf(call));
  const members = new Set(membersOf(uses));
  if (chains)
    for (const member of members) {
      const call = program.callOf(member);
      if (call) membersOf(program.usesOf(call)).forEach((next) => members.add(next));
    }
  const escapes =
    uses.some((use) => !program.memberOn(use) && !extended.includes(use)) ||
    [...members].some((member) => mayAddMethod(program, member));
  return { members: [...members], escapes };
}

/** Text may be code for a timer, or for the console of this board or another. */
function methodsCalledIn(node: AnyNode): string[] {
  const text = node.type === "TemplateElement" ? node.value.raw : literalText(node);
  return [...(text ?? "").matchAll(/\.(\w+)\s*\(/g)].map(([, name]) => name);
}

function addMethod(
  program: Program,
  usage: Usage,
  facts: ModuleFacts,
  mention: AnyNode,
  name: string,
): void {
  usage.names.add(name);
  if (!program.callOf(mention) && facts.bound?.includes(name)) usage.give("loose methods", true);
  if (!facts.methodOptions || !Object.hasOwn(facts.methodOptions, name)) return;
  const args = program.callOf(mention)?.arguments;
  const isPlain = args?.every(({ type }) => type !== "SpreadElement");
  const options = isPlain ? readOptions(args![1]) : undefined;
  for (const option of facts.methodOptions[name])
    if (!options) usage.give(option, UNKNOWN);
    else if (options.has(option)) usage.give(option, options.get(option));
  if (!args?.[0] || kindOf(program, args[0]) !== "number") usage.give("text", true);
}

/** For a method that is called where the text does not show it. */
export function addUnseenMethod(usage: Usage, facts: ModuleFacts, name: string): void {
  usage.names.add(name);
  if (facts.bound?.includes(name)) usage.give("loose methods", true);
  if (facts.methodOptions && Object.hasOwn(facts.methodOptions, name))
    for (const option of [...facts.methodOptions[name], "text"]) usage.give(option, UNKNOWN);
}

/** Adds the methods that the app names, and returns an access whose name cannot be known. */
export function addMethods(
  program: Program,
  usage: Usage,
  facts: ModuleFacts,
  { members, escapes }: Displays,
): AnyNode | undefined {
  const mayBeDisplay = (node: AnyNode): node is MemberExpression =>
    node.type === "MemberExpression" && kindOf(program, node.object) === "unknown";
  const named =
    escapes || facts.chains ? [...members, ...program.nodes.filter(mayBeDisplay)] : members;
  const suspects = escapes ? named : members;
  for (const member of named) addMethod(program, usage, facts, member, memberName(member) ?? "");

  let computed: AnyNode | undefined = suspects.find(
    (member) =>
      memberName(member) === undefined &&
      kindOf(program, member.property) !== "number" &&
      !program.isTarget(member),
  );
  for (const node of program.nodes) {
    for (const name of methodsCalledIn(node)) addUnseenMethod(usage, facts, name);
    // As in `"show" in lcd`.
    const parent = node.type === "Literal" && program.parentOf(node);
    if (parent && parent.type === "BinaryExpression" && parent.operator === "in")
      usage.names.add(literalText(node) ?? "");
    if (!escapes || node.type !== "ObjectPattern") continue;
    for (const property of node.properties) {
      const name = property.type === "Property" ? keyName(property) : undefined;
      if (name === undefined) computed ??= property;
      else addUnseenMethod(usage, facts, name);
    }
  }
  return computed;
}
