// Finds what Espruino cannot run as meant, although other engines can.

import type { AnyNode, Function as FunctionNode, Identifier, Node } from "acorn";
import { base, recursive, simple, type RecursiveVisitors } from "acorn-walk";
import { lineAt, tryParse } from "./syntax.js";

export interface SyntaxProblem {
  /** A `function` or a `variable` is used before its declaration. */
  kind: "function" | "variable" | "label" | "case";
  /** Such as "f before its declaration". */
  what: string;
  line: number;
}

interface Use {
  id: Identifier;
  called: boolean;
}

interface Declaration {
  /** Where the name starts to exist. */
  at: number;
  /** For a function, the outer names that a call of it uses. */
  needs?: Use[];
}

interface Scope {
  declared: Map<string, Declaration>;
  uses: Use[];
}

/** With `binding`, the names of a pattern are being declared and not assigned to. */
interface State {
  scope: Scope;
  binding?: Declaration;
}

type Visit = (node: AnyNode, state: State, as?: "Pattern") => void;
type Report = (kind: SyntaxProblem["kind"], what: string, node: Node) => void;

/** For parameters and for block-scoped names, which every engine treats alike. */
const ALWAYS: Declaration = { at: 0 };

function declare({ declared }: Scope, name: string, declaration: Declaration): void {
  if (declaration === ALWAYS || !declared.has(name)) declared.set(name, declaration);
}

/**
 * Espruino declares a name when it reaches the declaration, so no use in the same function may come
 * earlier, nor one in a function that is called earlier. Returns the uses of outer names.
 */
function checkScope({ declared, uses }: Scope, report: Report): Use[] {
  for (const use of uses) {
    const reached = new Set([use]);
    for (const each of reached) {
      const { at = 0, needs } = declared.get(each.id.name) ?? {};
      if (use.id.start >= at) (each.called ? needs : [])?.forEach((next) => reached.add(next));
      else if (needs || each === use)
        report(needs ? "function" : "variable", `${each.id.name} before its declaration`, each.id);
    }
  }
  return uses.filter(({ id }) => !declared.has(id.name));
}

function checkHoisting(program: Node, report: Report): void {
  function enter(node: FunctionNode, visit: Visit): Use[] {
    const scope: Scope = { declared: new Map(), uses: [] };
    if (node.id && node.type === "FunctionExpression") declare(scope, node.id.name, ALWAYS);
    for (const parameter of node.params) visit(parameter, { scope, binding: ALWAYS }, "Pattern");
    visit(node.body, { scope });
    return checkScope(scope, report);
  }

  const visitors: RecursiveVisitors<State> & { VariablePattern: unknown } = {
    Identifier: (id, { scope }) => void scope.uses.push({ id, called: false }),
    VariablePattern(id: Identifier, { scope, binding }: State) {
      if (binding) declare(scope, id.name, binding);
      else scope.uses.push({ id, called: false });
    },
    Function(node, { scope }, visit) {
      const needs = enter(node, visit);
      if (node.id && node.type === "FunctionDeclaration")
        declare(scope, node.id.name, { at: node.end, needs });
    },
    CallExpression({ callee, arguments: given }, { scope }, visit) {
      if (callee.type === "Identifier") scope.uses.push({ id: callee, called: true });
      else if (callee.type === "FunctionExpression" || callee.type === "ArrowFunctionExpression")
        scope.uses.push(...enter(callee, visit));
      else visit(callee, { scope });
      for (const argument of given) visit(argument, { scope });
    },
    VariableDeclaration({ kind, declarations }, { scope }, visit: Visit) {
      for (const { id, init, start } of declarations) {
        visit(id, { scope, binding: kind === "var" ? { at: start } : ALWAYS }, "Pattern");
        if (init) visit(init, { scope });
      }
    },
    CatchClause({ param, body }, { scope }, visit: Visit) {
      if (param) visit(param, { scope, binding: ALWAYS }, "Pattern");
      visit(body, { scope });
    },
    Class: (node, { scope }, visit) => base.Class!(node, { scope, binding: ALWAYS }, visit),
  };
  const scope: Scope = { declared: new Map(), uses: [] };
  recursive(program, { scope }, visitors);
  checkScope(scope, report);
}

/** Code with a syntax error has no problems: running it says more. */
export function findSyntaxProblems(code: string): SyntaxProblem[] {
  const program = tryParse(code);
  if (!program) return [];
  const problems = new Map<Node, SyntaxProblem>();
  const report: Report = (kind, what, node) =>
    void problems.set(node, { kind, what, line: lineAt(code, node.start) });
  checkHoisting(program, report);
  simple(program, {
    LabeledStatement: (node) => report("label", `the label ${node.label.name}`, node),
    SwitchStatement({ cases }) {
      const fallback = cases.slice(0, -1).find(({ test }) => !test);
      if (fallback) report("case", "a case after default", fallback);
    },
  });
  return [...problems.values()].sort((a, b) => a.line - b.line);
}
