// A function costs a board seven blocks, and a call as much time as several statements. So the
// source may name a small step, mark it `@inline`, and pay for neither. Such a function either
// returns nothing, or only picks a value.

import { importSource } from "./import-source.mjs";

const { isVariable, parseEs5, rewrite, walk } =
  /** @type {typeof import("../src/trim/for-build.js")} */ (await importSource("trim/for-build"));

/** @typedef {import("acorn").AnyNode} Node @typedef {import("acorn").FunctionDeclaration} Macro */

/** The names that are declared in a function, and the other variables that it uses. @param {Node} fn */
function namesOf(fn) {
  const declared = new Set();
  /** @type {string[]} */
  const used = [];
  walk(fn, (node, [parent]) => {
    if (!isVariable(node, parent)) return;
    const declares =
      parent &&
      (("id" in parent && parent.id === node) ||
        ("params" in parent && parent.params.includes(node)));
    if (declares) declared.add(node.name);
    else used.push(node.name);
  });
  return { declared, used };
}

/** @param {Node} node @param {string} name */
const countIn = (node, name) => namesOf(node).used.filter((each) => each === name).length;

/** Whether it makes no difference when, or how often, this is worked out. @param {Node} node */
function isPure(node) {
  let pure = true;
  walk(
    node,
    ({ type }) => (pure &&= !/^(Call|New|Assignment|Update|Array|Object|Function)/.test(type)),
  );
  return pure;
}

/**
 * The steps of a body that only picks a value: any number of `if (test) return value`, then `return value`.
 * @param {import("acorn").Statement[]} statements @returns {{ test?: Node, value: Node }[] | undefined}
 */
function choicesOf([first, ...rest]) {
  if (first?.type === "ReturnStatement" && first.argument) return [{ value: first.argument }];
  if (first?.type !== "IfStatement" || first.alternate) return;
  const [chosen, others] = [choicesOf([first.consequent]), choicesOf(rest)];
  if (chosen && others) return [{ test: first.test, value: chosen[0].value }, ...others];
}

/**
 * The body of `macro` in the place of one call. An argument that is more than a read must be used
 * just once, and is worked out there.
 * @param {string} code @param {Macro} macro @param {import("acorn").CallExpression} call
 * @param {Node} caller @param {string} suffix makes the body's own variables unique
 */
function expand(code, macro, call, caller, suffix) {
  /** @param {string} problem */
  const refuse = (problem) => {
    throw new Error(`@inline ${macro.id.name}: ${problem}`);
  };
  const { declared, used } = namesOf(macro);
  const hidden = used.find((name) => !declared.has(name) && namesOf(caller).declared.has(name));
  if (hidden) refuse(`its caller hides ${hidden}`);
  const choices = choicesOf(macro.body.body);
  /** Whether each way through the body works a parameter out just once. @param {string} name */
  const isUsedOnce = (name) =>
    choices?.every(
      ({ test, value }) => countIn(value, name) === 1 && !(test && countIn(test, name)),
    ) || countIn(macro.body, name) === 1;
  const values = new Map(
    macro.params.map((param, n) => {
      const { name } = /** @type {import("acorn").Identifier} */ (param);
      const given = call.arguments[n];
      if (given && !isPure(given) && !isUsedOnce(name))
        refuse(`${name} is not used just once, so put it into a variable first`);
      return [name, given ? `(${code.slice(given.start, given.end)})` : "undefined"];
    }),
  );
  walk(macro.body, (node, ancestors) => {
    const isInner = ancestors.some(({ type }) => type === "FunctionExpression");
    if (node.type === "ReturnStatement" && !choices && !isInner) refuse("it returns midway");
    if (isInner && node.type === "Identifier" && /\bthis\b/.test(values.get(node.name) ?? ""))
      refuse("`this` would mean something else inside it");
  });
  /** @param {Node} part */
  const placed = (part) =>
    rewrite(code, part, (node, _, parent) =>
      isVariable(node, parent) && declared.has(node.name)
        ? (values.get(node.name) ?? node.name + suffix)
        : undefined,
    );
  if (!choices) return placed(macro.body);
  const steps = choices.map(
    ({ test, value }) => `${test ? `(${placed(test)})?` : ""}(${placed(value)})`,
  );
  return `(${steps.join(":")})`;
}

/** @param {string} source @returns {string} */
export function inlineMarked(source) {
  const marked = [...source.matchAll(/@inline\s*\*\/\s*function (\w+)/g)].map(([, name]) => name);
  let code = source;
  for (let count = 0, before; code !== before;) {
    before = code;
    const tree = parseEs5(code);
    const macros = new Map(
      tree.body.flatMap((node) =>
        node.type === "FunctionDeclaration" && marked.includes(node.id.name)
          ? [[node.id.name, node]]
          : [],
      ),
    );
    const text = code;
    code = tree.body
      .map((statement) =>
        rewrite(text, statement, (node) => {
          if (node.type === "FunctionDeclaration" && marked.includes(node.id?.name ?? ""))
            return text.slice(node.start, node.end);
          const isStatement = node.type === "ExpressionStatement";
          const call = isStatement ? node.expression : node;
          if (call.type !== "CallExpression" || call.callee.type !== "Identifier") return;
          const macro = macros.get(call.callee.name);
          return macro && expand(text, macro, call, statement, `_${++count}`);
        }),
      )
      .join("\n");
  }
  return code;
}
