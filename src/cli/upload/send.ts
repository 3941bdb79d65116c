import { AppError } from "../../host/errors.js";
import type { Source } from "../../trim/bundle.js";
import { BoardError, Conversation } from "./conversation.js";
import { openLink, type LinkOptions, type Port } from "./espruino-tool.js";
import { asBytes } from "./statements.js";

export interface Delivery {
  reset: boolean;
  statements: string[];
  /** Whether to start the app in flash afterwards. */
  load: boolean;
  /** What was sent, by file, for finding the line of an error. */
  sources: Source[];
  /** Hears what the new app prints. */
  onLine(line: string): void;
}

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

/** Returns once the board has confirmed that it ran everything without an error. */
export async function send(delivery: Delivery, port: Port, options: LinkOptions): Promise<void> {
  const link = await openLink(port, options);
  try {
    const board = new Conversation(link, (line) => delivery.onLine(readable(line)));
    await board.greet();
    if (delivery.reset) await board.restart("reset()");
    board.judge();
    for (const statement of delivery.statements) {
      if (RESTARTING.test(statement)) await board.typeAndPause(statement);
      else board.type(statement);
      if (SLOW.test(statement)) await board.confirm();
    }
    await (delivery.load ? board.restart("load()") : board.confirm());
  } catch (error) {
    throw error instanceof BoardError ? located(error, delivery.sources) : error;
  } finally {
    await link.close();
  }
}
