// The files that a TypeScript file leads to, and which of them are joined with it.

import ts from "typescript";
import { AppError } from "../../host/errors.js";
import type { Source } from "../../host/source.js";
import { isTypeScript, type CompileOptions } from "../language.js";
import { boardName, isRelative, isSearched, stemOf, withoutEnding } from "./names.js";

export interface Files {
  /** The full path of a file, if there is one. A relative path starts beside `importer`. */
  locate(path: string, importer?: string): string | undefined;
  /** The full path of what `require` finds by this name, unless that is one of our modules. */
  findModule(name: string): string | undefined;
  read(path: string): string;
}

export interface File {
  path: string;
  /** What an error calls it. */
  shown: string;
  /** Its `fileName` is a number with an ending, which no tool takes for a path. */
  tree: ts.SourceFile;
  /** Whether it gives its values by way of `exports`, and so cannot be joined. */
  isCommonJs: boolean;
}

const ENDINGS = [".ts", ".mts", ".js", ".mjs", ".min.js", "/index.ts", "/index.js", ".d.ts"];

export function visitAll(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  node.forEachChild((child) => visitAll(child, visit));
}

/** The name in `require("name")` or `import x = require("name")`. */
export function requiredBy(node: ts.Node): ts.StringLiteralLike | undefined {
  const isCall =
    ts.isCallExpression(node) &&
    ts.isIdentifier(node.expression) &&
    node.expression.text === "require";
  const name = isCall ? node.arguments[0] : ts.isExternalModuleReference(node) && node.expression;
  return name && ts.isStringLiteralLike(name) ? name : undefined;
}

/** The name after `from`, or after a bare `import`. */
export function importedBy(node: ts.Node): ts.StringLiteral | undefined {
  const name =
    (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier;
  return name && ts.isStringLiteral(name) ? name : undefined;
}

function usesExports(tree: ts.SourceFile): boolean {
  let found = false;
  visitAll(tree, (node) => {
    found ||= ts.isExportAssignment(node) && Boolean(node.isExportEquals);
    found ||= ts.isIdentifier(node) && node.text === "exports";
  });
  return found;
}

function hasExports({ statements }: ts.SourceFile): boolean {
  return statements.some((statement) =>
    ts.isExportAssignment(statement)
      ? !statement.isExportEquals
      : ts.isExportDeclaration(statement) ||
        (ts.canHaveModifiers(statement) &&
          ts.getModifiers(statement)?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)),
  );
}

export class Project {
  readonly entry: File;
  private readonly byPath = new Map<string, File>();
  /** The files that something asks for by name. Joined as well, they would be there twice. */
  private readonly named = new Set<File>();

  constructor(
    source: Source,
    readonly options: CompileOptions,
    private readonly files: Files,
  ) {
    this.entry = this.add(files.locate(source.file) ?? source.file, source);
    this.survey();
  }

  /** Also those that are not joined. */
  get all(): File[] {
    return [...this.byPath.values()];
  }

  fileOf(id: string): File | undefined {
    return this.all.find(({ tree }) => tree.fileName === id);
  }

  errorAt({ shown, tree }: File, position: number, reason: string): AppError {
    return new AppError(reason, shown, tree.getLineAndCharacterOfPosition(position).line + 1);
  }

  /** The file that a relative path names. As in TypeScript, `./a.js` may stand for `./a.ts`. */
  resolve(specifier: string, importer: File): File | undefined {
    if (!isRelative(specifier)) return undefined;
    const stem = withoutEnding(specifier);
    const paths = [specifier.replace(/js$/, "ts"), specifier].filter(() => stem !== specifier);
    for (const candidate of [...paths, ...ENDINGS.map((ending) => stem + ending)]) {
      const path = this.files.locate(candidate, importer.path);
      if (path !== undefined) return this.open(path);
    }
    return undefined;
  }

  /** What `require` knows a file by. One that it cannot find has only its path. */
  nameOf(file: File): string {
    return this.canBeRequired(file) ? stemOf(file.path) : file.path;
  }

  /** The file that an import joins, or else the name that the board is to `require`. */
  targetOf(specifier: ts.StringLiteralLike, importer: File): File | string {
    const file = this.resolve(specifier.text, importer);
    if (!file || file.tree.isDeclarationFile) return this.requiredName(specifier, importer);
    // Plain JavaScript goes as it was written, since Espruino takes more than the compiler does.
    const isScript =
      !isTypeScript(file.path) &&
      !file.tree.statements.some((each) => importedBy(each)) &&
      !hasExports(file.tree);
    if (file.isCommonJs || (isScript && this.canBeRequired(file)))
      return this.requiredName(specifier, importer);
    return this.staysApart(file) ? this.nameOf(file) : file;
  }

  requiredName(specifier: ts.StringLiteralLike, importer: File): string {
    const { text } = specifier;
    const file = this.resolve(text, importer);
    const isThere = file && !file.tree.isDeclarationFile;
    if (!isRelative(text) || (isThere ? this.canBeRequired(file) : isSearched(text)))
      return boardName(text);
    const reason = isThere
      ? `require does not find ${text}; put it beside the app or in modules/, or use import and export`
      : `there is no TypeScript or JavaScript file ${text}`;
    throw this.errorAt(importer, specifier.getStart(importer.tree), reason);
  }

  private staysApart(file: File): boolean {
    if (file === this.entry) return false;
    if (this.options.apart?.includes(this.nameOf(file))) return true;
    // A module cannot know who else imports its neighbours.
    const mayBeShared = this.options.as === "module" || this.named.has(file);
    return mayBeShared && isTypeScript(file.path) && this.canBeRequired(file);
  }

  private canBeRequired({ path }: File): boolean {
    return withoutEnding(this.files.findModule(stemOf(path)) ?? "") === withoutEnding(path);
  }

  private open(path: string): File {
    return this.byPath.get(path) ?? this.add(path, { file: path, text: this.files.read(path) });
  }

  private add(path: string, { file, text }: Source): File {
    const ending = file.endsWith(".d.ts") ? "d.ts" : isTypeScript(file) ? "ts" : "js";
    const id = `/${this.byPath.size}.${ending}`;
    const tree = ts.createSourceFile(
      id,
      text.replace(/^#!.*/, ""),
      {
        languageVersion: ts.ScriptTarget.Latest,
        // Each file has names of its own, also if it imports nothing.
        setExternalModuleIndicator: (parsed) =>
          Object.assign(parsed, { externalModuleIndicator: true }),
      },
      true,
    );
    const added = { path, shown: file, tree, isCommonJs: !hasExports(tree) && usesExports(tree) };
    this.byPath.set(path, added);
    return added;
  }

  /** Opens every file that the entry may lead to, and finds those that are asked for by name. */
  private survey(): void {
    const imports = new Map<File, File[]>();
    const askFor = (name: string): void => {
      const path = this.files.findModule(name);
      if (path !== undefined) this.named.add(this.open(path));
    };
    this.options.apart?.forEach(askFor);
    for (const file of this.byPath.values()) {
      imports.set(file, []);
      visitAll(file.tree, (node) => {
        const specifier = (importedBy(node) ?? requiredBy(node))?.text;
        if (specifier === undefined) return;
        const imported = importedBy(node) && this.resolve(specifier, file);
        if (imported && !imported.isCommonJs) imports.get(file)!.push(imported);
        else askFor(boardName(specifier));
      });
    }
    for (const file of this.named) imports.get(file)!.forEach((next) => this.named.add(next));
  }
}
