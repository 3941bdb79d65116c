// Rollup joins the lowered files into one script.

import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { parse, type Program } from "acorn";
import { rollup, type Plugin, type RollupError } from "rollup";
import { AppError } from "../../host/errors.js";
import type { Place } from "../../host/source.js";
import { declaredIn } from "./hoist.js";
import { REQUIRED } from "./imports.js";
import type { Lowered } from "./lower.js";
import { stemOf } from "./names.js";
import type { Project } from "./project.js";

export interface Joined {
  code: string;
  /** Where the user wrote what is at this place of the code. Lines count from 1, columns from 0. */
  placeOf(position: { line: number; column: number }): Place | undefined;
}

/** A call that only keeps Rollup from using its arguments' names, and is dropped afterwards. */
export const RESERVE = "__reserve";

const ROOT = "\0root";

/** Rollup has more to say of a file that does not parse. */
function topLevelNames({ code }: Lowered): string[] {
  let program: Program;
  try {
    program = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  } catch {
    return [];
  }
  return declaredIn(program);
}

/**
 * An app's own names are global, as in JavaScript. Those of its other files become so too, and get
 * a suffix, since a private `getTime` or `onInit` would take the place of the board's.
 */
function appRoot([app, ...others]: Lowered[], project: Project): string {
  const own = topLevelNames(app);
  const hidden = others.flatMap(topLevelNames).filter((name) => !own.includes(name));
  const shares = (project.options.simulated ? others : []).map(({ file }, n) => {
    const [id, name] = [file.tree.fileName, project.nameOf(file)].map((text) =>
      JSON.stringify(text),
    );
    return `import * as __file${n} from ${id}; var __shared = __file${n}; __shared.__esModule = true;
      Modules.addCached(${name}, "module.exports=__shared");`;
  });
  return [`import "${app.file.tree.fileName}";`, `${RESERVE}(${hidden});`, ...shares].join("\n");
}

function loader(files: Lowered[], project: Project): Plugin {
  return {
    name: "lowered",
    resolveId: (id) => id,
    load(id) {
      if (id === ROOT) return appRoot(files, project);
      if (!id.startsWith(REQUIRED))
        return files.find(({ file }) => file.tree.fileName === id)!.code;
      const name = id.slice(REQUIRED.length);
      const variable = `_${stemOf(name).replace(/\W/g, "_")}_`;
      const code = `export var ${variable} = require(${JSON.stringify(name)});`;
      return { code, syntheticNamedExports: variable };
    },
  };
}

export async function join(files: Lowered[], project: Project): Promise<Joined> {
  const maps = new Map(files.map(({ file, map }) => [file.tree.fileName, new TraceMap(map)]));
  const placeInFile = (
    id: string,
    position: { line: number; column: number },
  ): Place | undefined => {
    const line = maps.has(id) && originalPositionFor(maps.get(id)!, position).line;
    return line ? { file: project.fileOf(id)!.shown, line } : undefined;
  };

  try {
    const build = await rollup({
      input: project.options.as === "app" ? ROOT : project.entry.tree.fileName,
      plugins: [loader(files, project)],
      // What no code calls may still be called at the console.
      treeshake: false,
      context: "this",
      logLevel: "silent",
    });
    const { output } = await build.generate({
      format: "cjs",
      exports: "named",
      strict: false,
      freeze: false,
      sourcemap: true,
      sourcemapPathTransform: (path) => path.replace(/^.*[/\\]/, "/"),
      generatedCode: { preset: "es5", reservedNamesAsProps: true },
    });
    const [{ code, map }] = output;
    const joinedMap = new TraceMap(map!.toString());
    return {
      code,
      placeOf(position) {
        const found = originalPositionFor(joinedMap, position);
        return found.source === null ? undefined : placeInFile(found.source, found);
      },
    };
  } catch (error) {
    const { loc, code, message, binding, exporter = "" } = error as RollupError;
    if (!loc?.file) throw error;
    const { file, line } = placeInFile(loc.file, loc) ?? {
      file: project.entry.shown,
      line: undefined,
    };
    const reason =
      code === "MISSING_EXPORT"
        ? `${project.fileOf(exporter)?.shown} does not export ${binding}`
        : `SyntaxError: ${message.replace(/^\S+ \(\d+:\d+\): | \(Note that .*/g, "")}`;
    throw new AppError(reason, file, line);
  }
}
