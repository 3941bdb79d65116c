import { z } from "zod";
import { InputError } from "../host/errors.js";
import { BOARDS, findBoard, type BoardFacts } from "../memory/boards.js";
import type { Port } from "./link.js";

const settings = z.record(z.string(), z.unknown());

/** What counts here of the espruino tool's job file. The tool passes over our own section. */
const JOB = z.object({
  ports: z.array(z.object({ type: z.enum(["path", "name"]), name: z.string() })).optional(),
  baudRate: z.coerce.number().optional(),
  scanTimeout: z.coerce.number().optional(),
  board: z.string().nullish(),
  minify: z.coerce.boolean().optional(),
  setTime: z.coerce.boolean().optional(),
  expr: z.string().nullish(),
  espruino: settings.optional(),
  config: settings.optional(),
  "espruino-lcd": z
    .strictObject({ board: z.string().optional(), bluetoothName: z.string().optional() })
    .optional(),
});

export interface Job {
  ports: Port[];
  board?: BoardFacts;
  baud?: number;
  scanSeconds?: number;
  minifyApp: boolean;
  minifyModules: boolean;
  setTime: boolean;
  reset: boolean;
  /** Runs after the app. */
  expression?: string;
  /** The tool's own configuration, by its names. */
  settings: Record<string, unknown>;
}

/** What the command line says in place of the job file. */
export interface JobFlags {
  port?: string;
  board?: string;
  baud?: number;
  minify?: boolean;
}

function boardNamed(name: string): BoardFacts {
  const board = findBoard(name);
  if (board) return board;
  const known = Object.keys(BOARDS).join(", ");
  throw new InputError(`unknown board ${JSON.stringify(name)}; the boards are ${known}`);
}

/** Takes the content of a `job.json`. `file` is what an error calls it. */
export function parseJob(content: unknown, file: string): Job {
  const { data, error } = JOB.safeParse(content);
  if (error) {
    const [{ path, message }] = error.issues;
    throw new InputError(`${file}: ${[...path, ` ${message}`].join(":").trim()}`);
  }
  const { board, bluetoothName } = data["espruino-lcd"] ?? {};
  const settings = { ...data.espruino, ...data.config };
  const ports = data.ports ?? [];
  if (ports.length === 0 && bluetoothName) ports.push({ type: "name", name: bluetoothName });
  // The tool's own keys may name a board that we know nothing of.
  const hints = [data.board, ...ports.map(({ name }) => name.split(" ")[0])];
  return {
    ports,
    board: board ? boardNamed(board) : hints.map((hint) => findBoard(hint ?? "")).find(Boolean),
    baud: Number(settings.BAUD_RATE) || data.baudRate,
    scanSeconds: data.scanTimeout,
    minifyApp: Boolean(data.minify || settings.MINIFICATION_LEVEL),
    minifyModules: Boolean(settings.MODULE_MINIFICATION_LEVEL ?? data.minify),
    setTime: Boolean(settings.SET_TIME_ON_WRITE ?? data.setTime),
    reset: Boolean(settings.RESET_BEFORE_SEND ?? true),
    expression: data.expr ?? undefined,
    settings,
  };
}

export function withFlags(job: Job, { port, board, baud, minify }: JobFlags): Job {
  const named = board === undefined ? undefined : boardNamed(board);
  return {
    ...job,
    ports: port ? [{ type: "path", name: port }] : job.ports,
    board: named ?? job.board,
    baud: baud ?? named?.baud ?? job.baud ?? job.board?.baud,
    minifyApp: minify ?? job.minifyApp,
    minifyModules: minify ?? job.minifyModules,
  };
}
