// Points each import at the file that Rollup is to join, or turns it into a `require`.

import ts from "typescript";
import { isConstant, TYPES_ONLY } from "./names.js";
import { importedBy, type File, type Project } from "./project.js";

const { factory } = ts;

/** Starts the id of a module that the board is to `require`, and that Rollup only stands in for. */
export const REQUIRED = "\0require:";

export const call = (name: string, ...args: ts.Expression[]): ts.Expression =>
  factory.createCallExpression(factory.createIdentifier(name), undefined, args);

function variable(name: ts.Identifier, value: ts.Expression, original: ts.Node): ts.Statement {
  const declaration = factory.createVariableDeclaration(name, undefined, undefined, value);
  return ts.setSourceMapRange(factory.createVariableStatement(undefined, [declaration]), original);
}

function withSpecifier(
  node: ts.ImportDeclaration | ts.ExportDeclaration,
  id: string,
): ts.Statement {
  const specifier = factory.createStringLiteral(id);
  return ts.isImportDeclaration(node)
    ? factory.updateImportDeclaration(node, undefined, node.importClause, specifier, undefined)
    : factory.updateExportDeclaration(
        node,
        undefined,
        false,
        node.exportClause,
        specifier,
        undefined,
      );
}

/** Plain variables cost the board least, and trimming can follow them. */
function asRequires(node: ts.ImportDeclaration, name: string): ts.Statement[] {
  const module = (): ts.Expression => call("require", factory.createStringLiteral(name));
  const byDefault = (): ts.Expression =>
    isConstant(name) ? module() : call("__importDefault", module());
  const { name: local, namedBindings: bindings } = node.importClause!;
  const statements = local ? [variable(local, byDefault(), node)] : [];
  if (!bindings) return statements;
  if (ts.isNamespaceImport(bindings))
    return [...statements, variable(bindings.name, module(), node)];
  if (!isConstant(name)) {
    // The module may change what it exports, so each mention has to look there.
    const clause = factory.createImportClause(undefined, undefined, bindings);
    const specifier = factory.createStringLiteral(REQUIRED + name);
    return [...statements, factory.createImportDeclaration(undefined, clause, specifier)];
  }
  for (const { name: alias, propertyName: { text } = alias } of bindings.elements) {
    const value =
      text === "default" ? module() : factory.createPropertyAccessExpression(module(), text);
    statements.push(variable(alias, value, node));
  }
  return statements;
}

/** `export * from` a module whose names only the board knows. */
function reExports(
  { exportClause: clause }: ts.ExportDeclaration,
  name: string,
  isOutermost: boolean,
): ts.Statement[] | undefined {
  const module = call("require", factory.createStringLiteral(name));
  if (clause && ts.isNamespaceExport(clause)) {
    const local = factory.createUniqueName("module");
    const names = factory.createNamedExports([
      factory.createExportSpecifier(false, local, clause.name),
    ]);
    return [
      variable(local, module, clause),
      factory.createExportDeclaration(undefined, false, names),
    ];
  }
  if (clause || !isOutermost) return undefined;
  return [
    factory.createExpressionStatement(
      call("__exportStar", module, factory.createIdentifier("exports")),
    ),
  ];
}

/** For code whose types are gone, and with them the imports that only they needed. */
export function redirectImports(
  tree: ts.SourceFile,
  file: File,
  project: Project,
  onJoin: (file: File) => void,
): ts.SourceFile {
  const isOutermost = file === project.entry && project.options.as === "module";
  const statements = tree.statements.flatMap((statement) => {
    const specifier = importedBy(statement);
    if (!specifier) return statement;
    if (specifier.text === TYPES_ONLY) return [];
    const node = statement as ts.ImportDeclaration | ts.ExportDeclaration;
    const target = project.targetOf(specifier, file);
    if (typeof target !== "string") {
      onJoin(target);
      return withSpecifier(node, target.tree.fileName);
    }
    const replacement = ts.isExportDeclaration(node)
      ? reExports(node, target, isOutermost)
      : node.importClause && asRequires(node, target);
    return replacement ?? withSpecifier(node, REQUIRED + target);
  });
  return factory.updateSourceFile(tree, statements);
}
