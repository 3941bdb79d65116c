import type { AnyNode } from "acorn";
import { parseScript } from "../../host/script.js";
import { EXPRESSION_RULES } from "./expressions.js";
import { IMPORT_RULES } from "./imports.js";
import { PATTERN_RULES } from "./patterns.js";
import { Rewriter, type Rule, type Rules } from "./rewriter.js";

const lacks =
  (what: string): Rule<AnyNode> =>
  (node, rewriter) =>
    rewriter.fail(node, `Espruino has no ${what}`);

const RULES: Rules = {
  ...IMPORT_RULES,
  ...PATTERN_RULES,
  ...EXPRESSION_RULES,
  // A field without a value was there for its type.
  PropertyDefinition: ({ value }) => (value ? undefined : ""),
  AwaitExpression: lacks("await; use then"),
  ImportExpression: lacks("import(); use require"),
  LabeledStatement: lacks("labels"),
  MetaProperty: lacks("new.target or import.meta"),
  PrivateIdentifier: lacks("#names; use private"),
  SpreadElement: lacks("spreading after new"),
  StaticBlock: lacks("static blocks"),
  TaggedTemplateExpression: lacks("tagged templates"),
};

/** Rewrites the syntax that Espruino lacks, or refuses it at its line. */
export function lower(text: string, file: string): string {
  const program = parseScript(text, file, { sourceType: "module", locations: true });
  return new Rewriter(text, file, RULES).rewrite(program);
}
