// Code that runs, though the text of the app does not show it as code.

import type { AnyNode, MemberExpression } from "acorn";
import { kindOf } from "./kinds.js";
import { memberName, type Program } from "./program.js";
import { literalText } from "../../host/requires.js";

const RUNS_TEXT = /^(setTimeout|setInterval|setWatch|on|setBootCode|addCached)$/;

function runsText(program: Program, node: AnyNode): boolean {
  if (node.type !== "CallExpression") return false;
  const { callee, arguments: args } = node;
  const name =
    callee.type === "MemberExpression" ? memberName(callee) : "name" in callee && callee.name;
  if (!name || !RUNS_TEXT.test(name)) return false;
  const code = args[name === "on" || name === "addCached" ? 1 : 0];
  return code !== undefined && kindOf(program, code) === "text";
}

/** Such a property may be an option, or a method that gets the display. */
function addsToEveryObject(program: Program, member: MemberExpression): boolean {
  const { object } = member;
  return (
    program.isTarget(member) &&
    object.type === "MemberExpression" &&
    memberName(object) === "prototype" &&
    program.mentionsOfGlobal("Object").some((mention) => mention === object.object)
  );
}

/** The first sign of such code, and what it is. */
export function findHiddenCode(program: Program): [AnyNode, string] | undefined {
  for (const mention of program.mentionsOfGlobal("require")) {
    const name = literalText(program.callOf(mention)?.arguments[0]);
    if (name === undefined) return [mention, "the name of a module is computed"];
    if (name.includes("://")) return [mention, "a module comes from a URL"];
  }
  const [evaluator] = [
    ...program.mentionsOfGlobal("eval"),
    ...program.mentionsOfGlobal("Function").filter((mention) => program.callOf(mention)),
  ];
  if (evaluator) return [evaluator, `${evaluator.name} may run any code`];
  const patch = program.members.find((member) => addsToEveryObject(program, member));
  if (patch) return [patch, "every object is given a property"];
  const call = program.nodes.find((node) => runsText(program, node));
  return call && [call, "text is run as code"];
}
