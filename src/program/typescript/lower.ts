// The TypeScript compiler makes ES5 of each file, and leaves its imports and exports for Rollup.

import ts from "typescript";
import { call, redirectImports } from "./imports.js";
import { withOwnErrors } from "./own-errors.js";
import { requiredBy, visitAll, type File, type Project } from "./project.js";
import { refuseUnsupported } from "./refusals.js";
import { mayRearrange, touchUp } from "./touch-ups.js";

const { factory } = ts;

export interface Lowered {
  file: File;
  code: string;
  map: string;
}

/** Carries a template past the compiler, whose `concat` loses an `undefined` on a board. */
export const TEMPLATE = "__template";
/** Ends a name that means the app's global, which Rollup would take for another and rename. */
export const APPS_GLOBAL = "__ofTheApp";

const GLOBALS_FILE = "/globals.d.ts";

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES5,
  module: ts.ModuleKind.Preserve,
  allowJs: true,
  noLib: true,
  types: [],
  noEmitHelpers: true,
  removeComments: true,
  sourceMap: true,
  outDir: "/out",
};

/** `globals` are declared, so that a block's `const` of the same name is renamed and does not hide one. */
function programOf(project: Project, globals: string[]): ts.Program {
  const declarations = globals.map((name) => `declare var ${name}: any;`).join("");
  const host: ts.CompilerHost = {
    getSourceFile: (id) =>
      id === GLOBALS_FILE
        ? ts.createSourceFile(id, declarations, ts.ScriptTarget.Latest)
        : project.fileOf(id)?.tree,
    resolveModuleNameLiterals: (specifiers, importer) =>
      specifiers.map(({ text }) => {
        const id = project.resolve(text, project.fileOf(importer)!)?.tree.fileName;
        const extension = id?.replace(/^\/\d+/, "") ?? "";
        return {
          resolvedModule: id === undefined ? undefined : { resolvedFileName: id, extension },
        };
      }),
    fileExists: (id) => project.fileOf(id) !== undefined,
    readFile: () => undefined,
    writeFile() {},
    getDefaultLibFileName: () => "",
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (id) => id,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
  };
  // JavaScript may require a module for its const enums.
  const options = { ...OPTIONS, preserveConstEnums: project.options.as === "module" };
  return ts.createProgram([project.entry.tree.fileName, GLOBALS_FILE], options, host);
}

/** The mentions of names that no code of the program defines. */
function freeNames(program: ts.Program): Set<ts.Identifier> {
  const checker = program.getTypeChecker();
  const free = new Set<ts.Identifier>();
  const isAmbient = (node: ts.Declaration): boolean =>
    node.getSourceFile().isDeclarationFile ||
    Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient);
  for (const tree of program.getSourceFiles())
    visitAll(tree, (node) => {
      if (!ts.isIdentifier(node) || /^(undefined|arguments|globalThis|this|)$/.test(node.text))
        return;
      const { parent } = node;
      const isKey =
        ("name" in parent && parent.name === node) ||
        ("propertyName" in parent && parent.propertyName === node);
      if ((isKey && !ts.isShorthandPropertyAssignment(parent)) || ts.isPartOfTypeNode(node)) return;
      const symbol = checker.resolveName(
        node.text,
        node,
        ts.SymbolFlags.Value | ts.SymbolFlags.Alias,
        false,
      );
      if (!symbol || symbol.declarations?.every(isAmbient)) free.add(node);
    });
  return free;
}

function transformer(
  change: (node: ts.Node, visited: ts.Node) => ts.Node,
): ts.TransformerFactory<ts.SourceFile> {
  return (context) => {
    const visit = (node: ts.Node): ts.Node => {
      // An import that has been touched is no longer dropped with its types.
      if (
        ts.isImportDeclaration(node) ||
        (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node))
      )
        return node;
      const visited = ts.visitEachChild(node, visit, context);
      const changed = change(node, visited);
      return changed === visited
        ? changed
        : ts.setSourceMapRange(changed, ts.getSourceMapRange(node));
    };
    return (tree) => ts.visitEachChild(tree, visit, context);
  };
}

const isRequired = (node: ts.Node): boolean => requiredBy(node.parent) === node;

/** It becomes the list of an `apply`. Espruino takes a string there, and Node only its object. */
const isLoneSpread = (node: ts.Node): boolean =>
  ts.isSpreadElement(node) &&
  ts.isCallExpression(node.parent) &&
  node.parent.arguments.length === 1;

function asTemplateCall(node: ts.TemplateLiteral): ts.Expression {
  const raw = ({ rawText }: ts.TemplateLiteralLikeNode): ts.Expression =>
    factory.createStringLiteral(rawText!);
  if (ts.isNoSubstitutionTemplateLiteral(node)) return call(TEMPLATE, raw(node));
  const rest = node.templateSpans.flatMap(({ expression, literal }) => [expression, raw(literal)]);
  return call(TEMPLATE, raw(node.head), ...rest);
}

/** Lowers the entry and the files that it joins. The entry comes first. */
export function lower(project: Project): Lowered[] {
  const free = freeNames(programOf(project, []));
  const program = programOf(project, [...new Set([...free].map(({ text }) => text))]);
  const isFree = (node: ts.Node): boolean => free.has(ts.getOriginalNode(node) as ts.Identifier);
  const { entry, options } = project;
  const appsNames = program
    .getTypeChecker()
    .getSymbolsInScope(entry.tree, ts.SymbolFlags.Value | ts.SymbolFlags.Alias)
    .filter(({ declarations }) => declarations?.some((each) => each.getSourceFile() === entry.tree))
    .map(({ name }) => name);

  const prepare = transformer((node, visited) => {
    if (
      ts.isTemplateLiteral(node) &&
      !isRequired(node) &&
      !ts.isTaggedTemplateExpression(node.parent) &&
      !ts.findAncestor(node, ts.isEnumMember)
    )
      return asTemplateCall(visited as ts.TemplateLiteral);
    if (options.simulated && isLoneSpread(node))
      return factory.createSpreadElement(call("Object", (visited as ts.SpreadElement).expression));
    return withOwnErrors(node, visited, program.getTypeChecker(), isFree);
  });

  const arraysKeepOrder = !project.all.some(({ tree }) => mayRearrange(tree.text));
  const joined = new Set([entry]);
  const lowered: Lowered[] = [];
  for (const file of joined) {
    refuseUnsupported(file, project, program, isFree);
    const renames = new Map<ts.Node, string>();
    visitAll(file.tree, (node) => {
      const name = requiredBy(node);
      if (name) renames.set(name, project.requiredName(name, file));
    });
    const finish = transformer((node, visited) => {
      const name = renames.get(ts.getOriginalNode(node));
      if (name !== undefined) return factory.createStringLiteral(name);
      const meansGlobal =
        file !== entry && options.as === "app" && ts.isIdentifier(node) && isFree(node);
      return meansGlobal && appsNames.includes(node.text)
        ? factory.createIdentifier(node.text + APPS_GLOBAL)
        : touchUp(visited, arraysKeepOrder);
    });
    const redirect = () => (tree: ts.SourceFile) =>
      redirectImports(tree, file, project, (next) => joined.add(next));
    const output = { file, code: "", map: "" };
    const write = (name: string, text: string): void =>
      void (output[name.endsWith(".map") ? "map" : "code"] = text);
    program.emit(file.tree, write, undefined, false, {
      before: [prepare],
      after: [finish, redirect],
    });
    lowered.push(output);
  }
  return lowered;
}
