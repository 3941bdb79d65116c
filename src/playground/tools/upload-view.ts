import { checkFit } from "../../cli/upload/fit.js";
import { minified } from "../../cli/upload/minify.js";
import { AppError, InputError } from "../../host/errors.js";
import { findBoard, FIRMWARE_MODULES, type BoardFacts } from "../../trim/boards.js";
import { bundle, type Module } from "../../trim/bundle.js";
import { BLOCK_SIZE, estimate, type Estimate } from "../../trim/estimate.js";
import { requiredNames } from "../../trim/requires.js";
import { isGlassName, NO_GLASS, type Library } from "../library.js";
import { APP_FILE, type Remark, type UploadRequest, type UploadView } from "../messages.js";
import { forWebIde, withPlainNames } from "./ide-text.js";

/** With several names for the one table, the later ones stand for the first. */
async function glassModules(names: string[], { glass }: Library): Promise<Module[]> {
  if (names.length === 0) return [];
  if (glass === undefined) throw new InputError(`Module ${names[0]} not found; ${NO_GLASS}`);
  const { text } = await minified({ file: names[0], text: glass });
  const alias = `module.exports=require(${JSON.stringify(names[0])});`;
  return names.map((name, n) => ({ name, text: n === 0 ? text : alias }));
}

function foreignModules(names: string[], board: BoardFacts): Remark[] {
  const onBoard = [...FIRMWARE_MODULES, ...board.extraModules];
  return names
    .filter((name) => !onBoard.includes(name))
    .map((name) => ({
      kind: "warning",
      text: `This page has no module ${name}, so the Web IDE will look for it online.`,
    }));
}

/** What `upload` would refuse may still go to flash, which the IDE chooses. */
function misfit(size: Estimate, board: BoardFacts): Remark[] {
  const warning = (verb: string): Remark => ({
    kind: "warning",
    text: `This ${verb} fit the ${board.title}'s RAM. In the Web IDE, upload it to Flash.`,
  });
  try {
    return checkFit(size, 0, board, {}) ? [warning("may not")] : [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [warning("does not")];
  }
}

async function prepare(request: UploadRequest): Promise<UploadView> {
  const { library } = request;
  const board = findBoard(request.board)!;
  const app = withPlainNames(request.app, library);
  const required = requiredNames(app, APP_FILE);
  const glass = await glassModules(required.filter(isGlassName), library);
  const ours = required.filter((name) => Object.hasOwn(library.drivers, name));
  const modules = [...ours.map((name) => ({ name, text: library.drivers[name] })), ...glass];
  const bundled = modules.map(({ name }) => name);
  const text = forWebIde(bundle(app, modules), bundled);
  const size = estimate(text);

  const foreign = required.filter((name) => !bundled.includes(name));
  const remarks = [...foreignModules(foreign, board), ...misfit(size, board)];
  const inBoardBlocks = (blocks: number): number =>
    Math.round((blocks * BLOCK_SIZE) / board.blockSize);
  const [peak, after] = [size.peak, size.after].map(inBoardBlocks);
  return { remarks, upload: { text, bytes: size.bytes, peak, after } };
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
