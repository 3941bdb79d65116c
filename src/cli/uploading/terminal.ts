import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../host/errors.js";
import type { Notes } from "../../host/notes.js";
import { asConsole, type Link } from "../../upload/index.js";

const CONTROL_D = "\x04";
/** A board that resets turns the terminal's wrapping of lines off. */
const WRAP_LINES = "\x1b[?7h";
/** How long the board may still answer the last line of piped input. */
const LAST_ANSWER_MILLISECONDS = 1000;

/** Joins the board's console to the standard streams, until Ctrl-D or the end of the input. */
export async function stayConnected(link: Link, notes: Notes): Promise<void> {
  const { stdin, stdout } = process;
  if (stdin.isTTY) stdin.setRawMode(true);
  if (stdin.isTTY) notes.tell("This is the board's console. Ctrl-D leaves it.");
  try {
    await new Promise<void>((resolve, reject) => {
      const type = asConsole(
        link,
        (text) => stdout.write(text),
        (cause) => reject(new InputError(`the connection ended${cause ? ` (${cause})` : ""}`)),
      );
      // The board answers an empty line with its prompt.
      if (stdin.isTTY) void type("\r");
      stdin.setEncoding("utf8").on("data", (keys: string) => {
        const [before, after] = keys.split(CONTROL_D);
        void type(before).then(() => after !== undefined && resolve());
      });
      stdin.on(
        "end",
        () => void type("").then(() => sleep(LAST_ANSWER_MILLISECONDS).then(resolve)),
      );
    });
  } finally {
    if (stdin.isTTY) stdin.setRawMode(false);
    stdin.destroy();
    if (stdout.isTTY) stdout.write(`${WRAP_LINES}\n`);
  }
}
