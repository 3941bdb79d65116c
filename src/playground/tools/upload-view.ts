import { checkFit, inBlocksOf } from "../../memory/fit.js";
import { AppError, InputError } from "../../host/errors.js";
import { findBoard, type BoardFacts } from "../../memory/boards.js";
import { bundle } from "../../program/bundle.js";
import { estimate, type Estimate } from "../../memory/estimate.js";
import type { Remark, UploadRequest, UploadView } from "../messages.js";
import { modulesFor } from "./app-modules.js";
import { forWebIde, withPlainNames } from "./ide-text.js";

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

async function prepare(request: UploadRequest): Promise<UploadView> {
  const board = findBoard(request.board)!;
  const app = withPlainNames(request.app, request.library);
  const { modules, remarks } = await modulesFor(app, request.library, board, request.keep);
  const bundled = modules.map(({ name }) => name);
  const text = forWebIde(bundle(app, modules), bundled);
  const size = estimate(text);
  const [peak, after] = [size.peak, size.after].map((blocks) => inBlocksOf(board, blocks));
  return {
    remarks: [...misfit(text, size, board), ...remarks],
    upload: { text, bytes: size.bytes, peak, after },
  };
}

/** The app with its glass and its trimmed modules as one text, and what that takes of a board. */
export async function prepareUpload(request: UploadRequest): Promise<UploadView> {
  try {
    return await prepare(request);
  } catch (error) {
    if (error instanceof AppError)
      return { remarks: [{ kind: "error", text: error.reason, line: error.line }] };
    if (!(error instanceof InputError)) throw error;
    return { remarks: [{ kind: "error", text: error.message }] };
  }
}
