// What an expression can be, as far as the text alone tells.

import type { AnyNode } from "acorn";
import { memberName, type Program } from "./program.js";

export type Kind = "number" | "text" | "function" | "other" | "unknown";

const BY_TYPE: Partial<Record<AnyNode["type"], Kind>> = {
  ArrayExpression: "other",
  ObjectExpression: "other",
  TemplateLiteral: "text",
  UpdateExpression: "number",
  ArrowFunctionExpression: "function",
  FunctionDeclaration: "function",
  FunctionExpression: "function",
};

/** How many variables in a row are followed. */
const DEEPEST = 4;

const NUMERIC_CALL =
  /^(Math\.\w+|parseInt|parseFloat|getTime|analogRead|E\.get(Temperature|Battery))$/;

/** The name of something that the firmware provides, such as `Math.max`. */
function builtInName(program: Program, node: AnyNode): string | undefined {
  if (node.type === "Identifier") return program.valuesOf(node).length ? undefined : node.name;
  const object = node.type === "MemberExpression" && builtInName(program, node.object);
  return object ? `${object}.${memberName(node)}` : undefined;
}

function sumOf(sides: Kind[]): Kind {
  if (sides.includes("text")) return "text";
  return sides.every((side) => side === "number") ? "number" : "other";
}

/** `"other"` is no function and no display. A variable within its own value adds nothing new. */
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
      return memberName(node) === "length" ? "number" : "unknown";
    case "NewExpression":
      return /Array|Date|Error|^(I2C|SPI|Serial|OneWire)$/.test(
        builtInName(program, node.callee) ?? "",
      )
        ? "other"
        : "unknown";
    case "CallExpression":
      return NUMERIC_CALL.test(builtInName(program, node.callee) ?? "") ? "number" : "unknown";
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
