// What the page and its two workers say to each other.

import type { Picture } from "../sim/drawing/canvas.js";
import type { Contents } from "./contents.js";
import type { Library } from "./library.js";

export const APP_FILE = "app.js";
export const MOST_CONSOLE_LINES = 500;

/** A line of the console. With `line`, it marks that line of the editor too. */
export interface Remark {
  kind: "print" | "typed" | "value" | "note" | "warning" | "violation" | "error";
  text: string;
  line?: number;
}

export interface Panel {
  name: string;
  /** Its glass in a few words. */
  details: string;
  /** What it shows, for those who cannot see the picture. */
  text: string;
  graphic: boolean;
  picture: Picture;
}

export interface Start {
  app: string;
  library: Library;
  bundles: Contents["bundles"];
  temperature: number;
}

/** The board answers each command with a frame. */
export type Command =
  | ({ type: "start" } & Start)
  | { type: "advance"; milliseconds: number; temperature: number }
  | { type: "button"; pressed: boolean }
  | { type: "evaluate"; code: string };

export interface Frame {
  type: "frame";
  seconds: number;
  /** Left out while the displays stay as they are. */
  panels?: Panel[];
  failed: boolean;
}

export type BoardNews = Frame | { type: "ready" } | { type: "remarks"; remarks: Remark[] };

export interface GlassView {
  remarks: Remark[];
  reading?: { module: string; summary: string; picture: Picture };
}

export interface UploadRequest {
  app: string;
  library: Library;
  board: string;
  keep: string[];
}

export interface UploadView {
  remarks: Remark[];
  /** The blocks are the board's own: the most in use at one time, and those that stay in use. */
  upload?: { text: string; bytes: number; peak: number; after: number };
}

export interface Tools {
  viewGlass(table: string): GlassView;
  prepareUpload(request: UploadRequest): Promise<UploadView>;
}

export type ToolCall = [id: number, name: keyof Tools, argument: unknown];
export type ToolReply = [id: number, result: { remarks: Remark[] }];
