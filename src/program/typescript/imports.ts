import { posix } from "node:path";
import type { ExportAllDeclaration, ExportNamedDeclaration, Literal } from "acorn";
import type { Rewriter, Rules } from "./rewriter.js";

const OUR_PACKAGE = /^espruino-lcd(?:\/(?:dist\/)?(.+?)(?:\.min)?(?:\.js)?)?$/;
const SEARCHED_FOLDERS = [".", "..", "modules", "../modules"];

/** A board knows a module by a bare name, whatever path TypeScript needs to find its types. */
function boardName(source: Literal, rewriter: Rewriter): string {
  const path = String(source.value);
  const ours = OUR_PACKAGE.exec(path);
  if (ours) return ours[1] ?? "lcd";
  if (!path.startsWith(".")) return path;
  if (!SEARCHED_FOLDERS.includes(posix.dirname(posix.normalize(path))))
    rewriter.fail(source, `put ${path} beside the app or in modules/, where require looks`);
  return posix.basename(path).replace(/(\.min)?\.[jt]s$/, "");
}

/** The statement with the board's name for its module. */
function renamed(
  node: { start: number; source?: Literal | null },
  rewriter: Rewriter,
): string | undefined {
  if (!node.source) return undefined;
  const before = rewriter.original({ start: node.start, end: node.source.start });
  return `${before}${JSON.stringify(boardName(node.source, rewriter))};`;
}

export const IMPORT_RULES: Rules = {
  ExportAllDeclaration: (node: ExportAllDeclaration, rewriter) => renamed(node, rewriter),
  ExportNamedDeclaration: (node: ExportNamedDeclaration, rewriter) => renamed(node, rewriter),

  ImportDeclaration(node, rewriter) {
    const { source, specifiers } = node;
    if (source.value === "espruino-lcd/modules") return "";
    // What our modules export never changes, so plain variables do, and cost the board least.
    const plain =
      OUR_PACKAGE.test(String(source.value)) ||
      specifiers.every(({ type }) => type === "ImportNamespaceSpecifier");
    if (!plain || specifiers.length === 0) return renamed(node, rewriter);
    const module = `require(${JSON.stringify(boardName(source, rewriter))})`;
    const variables = specifiers.map((specifier) => {
      const member = "imported" in specifier ? `.${rewriter.original(specifier.imported)}` : "";
      return `${specifier.local.name} = ${module}${member}`;
    });
    return `var ${variables.join(", ")};`;
  },
};

/** `import x = require("./x")` and `require("espruino-lcd")` need the same names. */
export function renamedRequire(source: Literal, rewriter: Rewriter): string {
  return `require(${JSON.stringify(boardName(source, rewriter))})`;
}
