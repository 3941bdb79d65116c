// What the compiler would turn into code that a board lacks the means for, or runs wrongly.

import ts from "typescript";
import { visitAll, type File, type Project } from "./project.js";

const { SyntaxKind } = ts;

const SEALED_CLASSES =
  /^(Array|\w+\d+\w*Array|ArrayBuffer|DataView|Date|Function|Promise|RegExp|String|Number|Boolean|Graphics)$/;

/** The compiler's complaints that an engine would have made too, but no longer can in ES5. */
const ASSIGNS_TO_CONSTANT = 2588;
const ASSIGNS_TO_IMPORT = 2632;

const BY_KIND: Partial<Record<ts.SyntaxKind, string>> = {
  [SyntaxKind.AccessorKeyword]: "accessor fields; write get and set",
  [SyntaxKind.BigIntLiteral]: "BigInt",
  [SyntaxKind.Decorator]: "decorators; call the function yourself",
  [SyntaxKind.LabeledStatement]: "labels; move the loops into a function, and return",
  [SyntaxKind.PrivateIdentifier]: "#names; use private",
  [SyntaxKind.WithStatement]: "statement with",
};

const isArguments = (node: ts.Node): boolean =>
  ts.isIdentifier(node) &&
  node.text === "arguments" &&
  !("name" in node.parent && node.parent.name === node);

function isCalled(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return /^(call|apply|bind)$/.test(parent.name.text);
  return ts.isCallExpression(parent) && parent.expression === node;
}

function lackedBy(node: ts.Node, isFree: (node: ts.Node) => boolean): string | undefined {
  if (ts.isFunctionLike(node) && "asteriskToken" in node && node.asteriskToken)
    return "generators; return an array, or use async";
  if (ts.isForOfStatement(node) && node.awaitModifier) return "for await; use await inside for…of";
  if (ts.isAwaitExpression(node) && !ts.findAncestor(node, ts.isFunctionLike))
    return "await outside a function; move it into an async function";
  if (ts.isVariableDeclarationList(node) && node.flags & ts.NodeFlags.Using)
    return "using; use try and finally";
  if (ts.isNewExpression(node) && node.arguments?.some(ts.isSpreadElement))
    return "spreading after new; write the arguments out";
  if (ts.isCallExpression(node) && node.expression.kind === SyntaxKind.ImportKeyword)
    return "import(); use import or require";
  if (ts.isMetaProperty(node) && node.keywordToken === SyntaxKind.ImportKeyword)
    return "import.meta";
  if (node.kind === SyntaxKind.SuperKeyword && !isCalled(node) && !isCalled(node.parent))
    return "super for getters, setters and fields; put that work into a method";
  if (
    isArguments(node) &&
    ts.findAncestor(node, ts.isFunctionLike)?.kind === SyntaxKind.ArrowFunction
  )
    return "arguments in an arrow function; use a rest parameter";
  if (isBaseClass(node) && isFree(node) && SEALED_CLASSES.test(node.text))
    return `subclasses of ${node.text}; keep one in a field`;
  return BY_KIND[node.kind];
}

export function isBaseClass(node: ts.Node): node is ts.Identifier {
  const clause = ts.isIdentifier(node) && node.parent?.parent;
  return Boolean(
    clause &&
    ts.isHeritageClause(clause) &&
    clause.token === SyntaxKind.ExtendsKeyword &&
    ts.isClassLike(clause.parent),
  );
}

/** Throws an `AppError` for the first thing in the file that cannot go to a board. */
export function refuseUnsupported(
  file: File,
  project: Project,
  program: ts.Program,
  isFree: (node: ts.Node) => boolean,
): void {
  const refuse = ({ start, messageText }: ts.Diagnostic, kind: string): never => {
    const message = ts.flattenDiagnosticMessageText(messageText, " ").replace(/\.$/, "");
    throw project.errorAt(file, start ?? 0, `${kind}: ${message}`);
  };
  for (const mistake of program.getSyntacticDiagnostics(file.tree)) refuse(mistake, "SyntaxError");
  visitAll(file.tree, (node) => {
    const lacked = lackedBy(node, isFree);
    if (lacked) throw project.errorAt(file, node.getStart(), `Espruino has no ${lacked}`);
  });
  for (const mistake of program.getSemanticDiagnostics(file.tree))
    if ([ASSIGNS_TO_CONSTANT, ASSIGNS_TO_IMPORT].includes(mistake.code))
      refuse(mistake, "TypeError");
}
