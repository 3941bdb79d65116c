import { located } from "./blame.js";
import { BoardError, Conversation } from "./conversation.js";
import type { Link } from "./link.js";
import type { Job } from "./job.js";
import { asStatements, type Plan } from "./plan.js";

/** These keep a board busy for longer than its input buffer lasts. */
const SLOW = /^(Modules\.addCached|require\("Storage"\)\.write)\(/;
const RESTARTING = /^(save|load|reset)\(/;

/** A board's bytes are UTF-8 where they can be read as that. */
function readable(bytes: string): string {
  const text = new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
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
  open: () => Promise<Link>,
  job: Job,
  onLine: (line: string) => void,
): Promise<void> {
  const statements = asStatements(plan);
  const link = await open();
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
