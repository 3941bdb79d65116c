// What an expression can be, as far as the text alone tells.

import type { AnyNode, ObjectExpression } from "acorn";
import { keyName, memberName, type Program } from "./program.js";

/** A `"list"` is an array, typed or not. `"other"` is no function and no display. */
export type Kind = "number" | "text" | "list" | "function" | "other" | "unknown";

const BY_TYPE: Partial<Record<AnyNode["type"], Kind>> = {
  ArrayExpression: "list",
  TemplateLiteral: "text",
  UpdateExpression: "number",
  ArrowFunctionExpression: "function",
  FunctionDeclaration: "function",
  FunctionExpression: "function",
};

/** How many variables in a row are followed. */
const DEEPEST = 4;

const NUMERIC_CALLS = new Set([
  ...["parseInt", "parseFloat", "getTime", "analogRead", "E.getTemperature", "E.getBattery"],
  ...Object.getOwnPropertyNames(Math).map((name) => `Math.${name}`),
]);
const LIST_CLASS = /^((Uint|Int|Float)\d+(Clamped)?)?Array$/;
const OTHER_CLASS = /^(ArrayBuffer|Date|Error|I2C|SPI|Serial|OneWire)$/;

/** The ways to give an object that already exists the methods of another. */
const LENDS_METHODS = /^(__proto__|setPrototypeOf|assign)$/;

/** The name of something that the firmware provides, such as `Math.max`, if the app leaves it alone. */
function builtInName(program: Program, node: AnyNode): string {
  if (node.type === "Identifier") return program.valuesOf(node).length ? "" : node.name;
  if (node.type !== "MemberExpression" || node.object.type !== "Identifier") return "";
  const name = memberName(node);
  const mayBeReplaced = program.mentionsOf(node.object).some((mention) => {
    const member = program.memberOn(mention);
    return !member || (program.isTarget(member) && (memberName(member) ?? name) === name);
  });
  return mayBeReplaced ? "" : `${builtInName(program, node.object)}.${name}`;
}

/** Whether an object literal may come to inherit from a display, and so stand for it. */
function mayInherit(program: Program, literal: ObjectExpression): boolean {
  const hasPrototype = literal.properties.some(
    (property) => property.type !== "Property" || keyName(property) === "__proto__",
  );
  const isOpen = (use: AnyNode): boolean => {
    const member = program.memberOn(use);
    return !member || memberName(member) === "__proto__";
  };
  return (
    hasPrototype ||
    (program.members.some((member) => LENDS_METHODS.test(memberName(member) ?? "")) &&
      program.usesOf(literal).some(isOpen))
  );
}

function sumOf(sides: Kind[]): Kind {
  if (sides.includes("text")) return "text";
  return sides.every((side) => side === "number") ? "number" : "other";
}

/** A variable within its own value adds nothing new. */
export function kindOf(program: Program, node: AnyNode, within: unknown[] = []): Kind {
  const kind = (inner: AnyNode): Kind => kindOf(program, inner, within);
  switch (node.type) {
    case "Literal":
      if (typeof node.value === "string") return "text";
      return typeof node.value === "number" ? "number" : "other";
    case "UnaryExpression":
      return "+-~".includes(node.operator) ? "number" : "other";
    case "AssignmentExpression":
    case "BinaryExpression": {
      if (node.operator === "=") return kind(node.right);
      if (node.operator[0] === "+") return sumOf([node.left, node.right].map(kind));
      return /^([-*/%&|^]|\*\*|<<|>>>?)=?$/.test(node.operator) ? "number" : "unknown";
    }
    case "MemberExpression":
      return memberName(node) === "length" && /^(text|list)$/.test(kind(node.object))
        ? "number"
        : "unknown";
    case "ObjectExpression":
      return mayInherit(program, node) ? "unknown" : "other";
    case "NewExpression": {
      const name = builtInName(program, node.callee);
      if (LIST_CLASS.test(name)) return "list";
      return OTHER_CLASS.test(name) ? "other" : "unknown";
    }
    case "CallExpression":
      return NUMERIC_CALLS.has(builtInName(program, node.callee)) ? "number" : "unknown";
    case "Identifier": {
      const variable = program.mentionsOf(node);
      if (within.includes(variable)) return "number";
      if (within.length > DEEPEST) return "unknown";
      const values = program.valuesOf(node);
      const kinds = new Set(values.map((value) => kindOf(program, value, [...within, variable])));
      if (kinds.size === 1) return [...kinds][0];
      return kinds.has("unknown") || kinds.has("function") ? "unknown" : "other";
    }
    default:
      return BY_TYPE[node.type] ?? "unknown";
  }
}
