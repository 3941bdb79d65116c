import { checkFit, inBlocksOf } from "../../memory/fit.js";
import { InputError } from "../../host/errors.js";
import { findBoard, type BoardFacts } from "../../memory/boards.js";
import { bundle } from "../../program/bundle.js";
import { estimate, type Estimate } from "../../memory/estimate.js";
import { isGlassName } from "../library.js";
import type { IdeRequest, IdeView } from "../messages.js";
import { errorRemark, missingModule, type Remark } from "../remarks.js";
import { gather } from "./gathering.js";
import { forWebIde } from "./ide-text.js";

/** Nothing where `upload` would neither warn nor refuse. */
function doubtAbout(size: Estimate, storedBytes: number, board: BoardFacts): string | undefined {
  try {
    return checkFit(size, storedBytes, board, {}) && "may not";
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return "does not";
  }
}

/** What is too much for RAM may still go to flash, which the IDE chooses. */
function misfit(text: string, size: Estimate, board: BoardFacts): Remark[] {
  const inRam = doubtAbout(size, 0, board);
  if (!inRam) return [];
  const inFlash = doubtAbout(estimate(text, { flash: true }), size.bytes, board);
  const advice = inFlash
    ? `It ${inFlash} fit from Flash either`
    : "In the Web IDE, upload it to Flash";
  return [{ kind: "warning", text: `This ${inRam} fit the ${board.title}'s RAM. ${advice}.` }];
}

const leftToTheIde = (name: string): Remark => ({
  kind: "warning",
  text:
    `This page has no module ${name}, so the Web IDE will look for it online. ` +
    "If it calls a display's methods, add it here, or name them under Also keep.",
  missing: name,
});

async function view(request: IdeRequest): Promise<IdeView> {
  const board = findBoard(request.board)!;
  const { program, remarks } = await gather(request, board);
  const { app, bundled, missing } = program;
  if (missing.some(isGlassName)) return { remarks: missing.filter(isGlassName).map(missingModule) };
  const text = forWebIde(
    bundle(app.text, bundled),
    bundled.map(({ name }) => name),
  );
  const size = estimate(text);
  const [peak, after] = [size.peak, size.after].map((blocks) => inBlocksOf(board, blocks));
  return {
    remarks: [...misfit(text, size, board), ...missing.map(leftToTheIde), ...remarks],
    upload: { text, bytes: size.bytes, peak, after },
  };
}

/** The app with its glass and its trimmed modules as one text, and what that takes of a board. */
export const viewIdeText = (request: IdeRequest): Promise<IdeView> =>
  view(request).catch((error: unknown) => ({ remarks: [errorRemark(error)] }));
