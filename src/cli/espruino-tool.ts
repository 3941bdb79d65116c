import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { InputError } from "../host/errors.js";

/** The tool's job file: its command-line arguments by their inner names. */
export interface Job {
  file?: string;
  ports?: { type: "path" | "name"; name: string }[];
  board?: string;
  minify?: boolean;
  noBle?: boolean;
  outputJS?: string;
  storageContents?: Record<string, string>;
  espruino?: Record<string, unknown>;
}

/** The tool reports these and still exits with 0. */
const FAILURES =
  /^(Module .* not found|Unable to connect!|Error.*|.*Uncaught .*|.*New interpreter error.*)$/gm;

function findTool(): string {
  try {
    const paths = [
      process.cwd(),
      ...(createRequire(import.meta.url).resolve.paths("espruino") ?? []),
    ];
    return createRequire(import.meta.url).resolve("espruino/bin/espruino-cli.js", { paths });
  } catch {
    throw new InputError("uploading needs the espruino tool: npm install --save-dev espruino");
  }
}

/** Runs one job, with `folder` for scratch files, and returns the lines that tell of a failure. */
export async function runJob(
  job: Job,
  folder: string,
  onOutput?: (text: string) => void,
): Promise<string[]> {
  // Names go in a file, since the tool guesses the meaning of an argument from its spelling.
  const jobFile = join(folder, "job.json");
  writeFileSync(jobFile, JSON.stringify(job));
  const tool = spawn(process.execPath, [findTool(), "-j", jobFile], {
    stdio: ["ignore", "pipe", "pipe"],
  });
  let output = "";
  for (const stream of [tool.stdout, tool.stderr])
    stream.setEncoding("utf8").on("data", (text: string) => {
      output += text;
      onOutput?.(text);
    });
  const [status] = (await once(tool, "close")) as [number | null];
  const failures = output.match(FAILURES) ?? [];
  const finished = status === 0 && (job.outputJS || output.includes("Upload Complete"));
  return finished || failures.length > 0 ? failures : [output.trim().split("\n").at(-1)!];
}
