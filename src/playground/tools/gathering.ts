// The page's work, taken to a program as the command takes a folder's.

import type { BoardFacts } from "../../memory/boards.js";
import { gatherProgram, type Program } from "../../program/gather.js";
import type { Finder } from "../../program/modules.js";
import { APP_FILE, findInLibrary, type Library } from "../library.js";
import type { Prepared, Project } from "../messages.js";
import { inPageWords, missingModule, type Remark } from "../remarks.js";
import { withPlainNames } from "./ide-text.js";

function finderIn(library: Library): Finder {
  let firstGlass: string | undefined;
  return (name) => {
    const found = findInLibrary(library, name);
    if (!found) return undefined;
    if (!found.ours) return { ...found, name, text: withPlainNames(found, library) };
    if (Object.hasOwn(library.drivers, name)) return { ...found, name, file: `${name}.min.js` };
    // With several names for the one table, the later ones stand for the first.
    firstGlass ??= name;
    const alias = `module.exports=require(${JSON.stringify(firstGlass)});`;
    return { name, file: name, text: name === firstGlass ? found.text : alias, ours: false };
  };
}

/** The app with its modules, ours trimmed. Those that the page lacks are listed, and are no error. */
export async function gather(
  { app, library, keep }: Project,
  board?: BoardFacts,
): Promise<{ program: Program; remarks: Remark[] }> {
  const source = { file: APP_FILE, text: withPlainNames({ file: APP_FILE, text: app }, library) };
  const find = finderIn(library);
  const options = { find, board, keep, trim: true, minifyModules: true, allowMissing: true };
  const program = await gatherProgram(source, options);
  const remarks = [
    ...program.warnings.map(({ message, ...place }): Remark => ({
      kind: "warning",
      text: message,
      ...place,
    })),
    ...program.notes.map((note): Remark => ({ kind: "note", text: inPageWords(note) })),
  ];
  return { program, remarks };
}

/** Unlike the Web IDE, the page looks for no module by itself. */
export async function prepare(project: Project): Promise<Prepared> {
  const gathered = await gather(project);
  const { missing } = gathered.program;
  return missing.length > 0 ? { remarks: missing.map(missingModule) } : gathered;
}
