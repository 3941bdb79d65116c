import { parse } from "acorn";

/** @typedef {import("acorn").AnyNode} Node */

/** @param {Node} node @returns {Node[]} */
function childrenOf(node) {
  return Object.values(node)
    .flat()
    .filter((value) => typeof value?.type === "string");
}

/** @param {Node} node */
const isFunction = (node) =>
  node.type === "FunctionDeclaration" || node.type === "FunctionExpression";

/**
 * Espruino declares a name when it reaches the declaration, so no use in the same function may come
 * earlier. Inner functions run later and are scopes of their own.
 * @param {Node} body @param {string[]} parameters @param {string[]} problems
 */
function checkScope(body, parameters, problems) {
  /** @type {Map<string, number>} */
  const declaredAt = new Map(parameters.map((name) => [name, 0]));
  /** @type {import("acorn").Identifier[]} */
  const uses = [];
  /** @param {Node} id @param {number} position */
  const declare = (id, position) => {
    if (id.type === "Identifier" && !declaredAt.has(id.name)) declaredAt.set(id.name, position);
  };

  /** @param {Node} node */
  function visit(node) {
    if (isFunction(node)) {
      if (node.type === "FunctionDeclaration" && node.id) declare(node.id, node.end);
      const names = node.params.map((param) => (param.type === "Identifier" ? param.name : ""));
      return checkScope(node.body, names, problems);
    }
    if (node.type === "LabeledStatement") problems.push(`the label ${node.label.name}`);
    if (node.type === "SwitchStatement" && node.cases.slice(0, -1).some((each) => !each.test))
      problems.push("a case after default");
    if (node.type === "VariableDeclarator") declare(node.id, node.start);
    if (node.type === "Identifier") uses.push(node);
    else if (node.type === "MemberExpression" && !node.computed) visit(node.object);
    else if (node.type === "Property") visit(node.value);
    else if (node.type === "CatchClause") visit(node.body);
    else childrenOf(node).forEach(visit);
  }

  visit(body);
  for (const { name, start } of uses)
    if (start < (declaredAt.get(name) ?? 0)) problems.push(`${name} before its declaration`);
}

/**
 * Lists what Espruino cannot run as meant, although Node can.
 * @param {string} code @returns {string[]}
 */
export function findEspruinoProblems(code) {
  /** @type {string[]} */
  const problems = [];
  if (/[^\n -~]/.test(code)) problems.push("a character that is not printable ASCII");
  try {
    checkScope(parse(code, { ecmaVersion: 5 }), [], problems);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    problems.push(`syntax that is not ES5: ${error.message}`);
  }
  return problems;
}
