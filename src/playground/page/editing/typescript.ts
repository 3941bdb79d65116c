import { typescriptLanguage } from "@codemirror/lang-javascript";

export const TYPESCRIPT_ADVICE =
  "The page runs only JavaScript, with require for modules. For TypeScript and import, use the " +
  "command: npx espruino-lcd run app.ts";

/** The editor's names for what a board's JavaScript lacks. */
const TELLTALES =
  /^(Type(Annotation|Name|ParamList)|(Interface|Enum|TypeAlias|Ambient|Import|Export)Declaration)$/;

/** Broken JavaScript can pass for a type here and there, so all of the text must make sense. */
export function isTypeScript(text: string): boolean {
  let found = false;
  const cursor = typescriptLanguage.parser.parse(text).cursor();
  do {
    if (cursor.type.isError) return false;
    found ||= TELLTALES.test(cursor.name);
  } while (cursor.next());
  return found;
}
