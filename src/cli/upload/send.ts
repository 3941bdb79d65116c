import { AppError } from "../../host/errors.js";
import type { Source } from "../../trim/bundle.js";
import { BoardError, Conversation } from "./conversation.js";
import { openLink, type Port } from "./espruino-tool.js";
import type { Job } from "./job.js";
import { asStatements, type Plan } from "./plan.js";
import { asBytes } from "./statements.js";

/** These keep a board busy for longer than its input buffer lasts. */
const SLOW = /^(Modules\.addCached|require\("Storage"\)\.write)\(/;
const RESTARTING = /^(save|load|reset)\(/;

/** A board quotes the lines of a stack trace, each above a caret. Its line numbers are no file's. */
function located(error: BoardError, sources: Source[]): Error {
  const { report, message } = error;
  for (const [index, line] of report.entries()) {
    if (!/^ *\^$/.test(report[index + 1] ?? "")) continue;
    const quoted = line
      .replace(/^\.\.\.|\.\.\.$/g, "")
      .replace(/^Modules\.addCached\(".*?",function\(\)\{|\}\);$/g, "")
      .trim();
    const places = sources.flatMap(({ file, text }) =>
      asBytes(text)
        .split("\n")
        .flatMap((each, n) => (quoted && each.includes(quoted) ? [{ file, line: n + 1 }] : [])),
    );
    if (places.length === 1) return new AppError(message, places[0].file, places[0].line);
  }
  return error;
}

/** A board's bytes are UTF-8 where they can be read as that. */
function readable(bytes: string): string {
  const text = Buffer.from(bytes, "latin1").toString();
  return text.includes("\ufffd") ? bytes : text;
}

function clockSetting(): string {
  const now = new Date();
  return `setTime(${now.getTime() / 1000});E.setTimeZone(${-now.getTimezoneOffset() / 60});`;
}

/**
 * Returns once the board has confirmed that it ran everything without an error.
 * `onLine` hears what the new app prints.
 */
export async function send(
  plan: Plan,
  port: Port,
  job: Job,
  onLine: (line: string) => void,
): Promise<void> {
  const statements = asStatements(plan);
  const link = await openLink(port, job);
  try {
    const board = new Conversation(link, (line) => onLine(readable(line)));
    await board.greet();
    if (job.reset) await board.restart("reset()");
    board.judge();
    if (job.setTime) board.type(clockSetting());
    for (const statement of statements) {
      if (RESTARTING.test(statement)) await board.typeAndPause(statement);
      else board.type(statement);
      if (SLOW.test(statement)) await board.confirm();
    }
    await (plan.script === undefined ? board.restart("load()") : board.confirm());
  } catch (error) {
    throw error instanceof BoardError ? located(error, plan.sources) : error;
  } finally {
    await link.close();
  }
}
