// The way onto a board, for the command and for the page.

import { InputError } from "../host/errors.js";
import { checkFit, memoryAdvice, type Room } from "../memory/fit.js";
import type { Program } from "../program/gather.js";
import { located } from "./blame.js";
import { Conversation, type ConversationOptions } from "./conversation.js";
import { DISMISSAL } from "./courier.js";
import { BoardError, DamageError, NoAnswerError } from "./failures.js";
import { OutOfMemoryError } from "./failures.js";
import type { Link } from "./link.js";
import { planUpload, storedBytes, type Plan, type PlanOptions } from "./plan.js";
import { Sending, type Listeners, type SendOptions } from "./send.js";

export { asConsole } from "./console.js";
export { NoAnswerError, type Link, type Listeners };

/** The rates of boards' serial consoles. */
export const RATES = [9600, 115_200];

export interface UploadOptions extends PlanOptions, SendOptions, ConversationOptions {
  /** A board that the app must fit too. That is checked before the link is opened. */
  board?: Room;
  /** Words the advice to try this serial rate, as a clause. */
  tryRate?(baud: number): string;
}

function explained(error: unknown, plan: Plan, link: Link, options: UploadOptions): unknown {
  const { savings = {}, tryRate = (baud) => `try ${baud} baud` } = options;
  if (error instanceof NoAnswerError) {
    const others = link.baud ? RATES.filter((baud) => baud !== link.baud) : [];
    error.message += `; ${["check the port", ...others.map(tryRate)].join(", or ")}`;
  }
  if (error instanceof OutOfMemoryError) error.message += memoryAdvice(savings);
  return error instanceof BoardError ? located(error, plan.sources) : error;
}

/**
 * Resolves once the board has confirmed that it ran the whole app without an error. It fails with
 * an `InputError`, or with an `AppError` where the board's error has been traced to its line.
 *
 * `open` is called once, when all that needs no board has been checked. The link is the caller's
 * to close, whatever the outcome. It can also go on as a console, or take another upload.
 */
export async function upload(
  program: Program,
  options: UploadOptions,
  open: () => Promise<Link>,
  listeners: Listeners,
): Promise<void> {
  const plan = await planUpload(program, options);
  if (options.board) checkFit(plan.size, storedBytes(plan), options.board, options.savings ?? {});
  const link = await open();
  try {
    await new Sending(new Conversation(link, options), plan, options, listeners).run();
  } catch (error) {
    const wasCutShort = [BoardError, DamageError, OutOfMemoryError].some(
      (kind) => error instanceof kind,
    );
    if (wasCutShort || !(error instanceof InputError)) link.write(DISMISSAL);
    throw explained(error, plan, link, options);
  }
}

/** Whether an Espruino answers within a second or two. It breaks into no app, so a busy one gives false. */
export async function answers(link: Link, options?: ConversationOptions): Promise<boolean> {
  try {
    await new Conversation(link, options).greet({ waits: [1500] });
    return true;
  } catch (error) {
    if (error instanceof NoAnswerError) return false;
    throw error;
  }
}
