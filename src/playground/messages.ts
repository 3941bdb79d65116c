// What the page and its two workers say to each other.

import type { Program } from "../program/gather.js";
import type { Picture } from "../sim/drawing/canvas.js";
import type { Inputs } from "../sim/sensors.js";
import type { Contents } from "./contents.js";
import type { Library } from "./library.js";
import type { Remark } from "./remarks.js";

/** Real time after which an app that has not returned is stopped. */
export const TURN_MILLISECONDS = 3000;

export interface Panel {
  name: string;
  /** Its glass in a few words. */
  details: string;
  /** What it shows, for those who cannot see the picture. */
  text: string;
  graphic: boolean;
  picture: Picture;
}

/** Where the sliders stand. An analog pin that has none yet is at `MID_SCALE`. */
export interface Readings {
  temperature: number;
  analog: Record<string, number>;
}

export const MID_SCALE = 0.5;

export interface Start {
  app: string;
  library: Library;
  bundles: Contents["bundles"];
}

/** The board answers each command with a frame. */
export type Command =
  | ({ type: "start" } & Start)
  | { type: "advance"; milliseconds: number }
  | { type: "button"; pin: string; pressed: boolean }
  | { type: "evaluate"; code: string };

/** Each command brings the sliders along, so that a press or a typed line never meets older values. */
export type Order = Command & { readings: Readings };

export interface Frame {
  type: "frame";
  seconds: number;
  /** Left out while the displays stay as they are. */
  panels?: Panel[];
  inputs: Inputs;
  failed: boolean;
}

export type BoardNews = Frame | { type: "ready" } | { type: "remarks"; remarks: Remark[] };

export interface GlassView {
  remarks: Remark[];
  reading?: { module: string; summary: string; picture: Picture };
}

/** All that decides what a board gets. */
export interface Project {
  app: string;
  library: Library;
  /** The methods that trimming keeps, though the app does not call them. */
  keep: string[];
}

export interface IdeRequest extends Project {
  board: string;
}

export interface IdeView {
  remarks: Remark[];
  /** The blocks are the board's own: the most in use at one time, and those that stay in use. */
  upload?: { text: string; bytes: number; peak: number; after: number };
}

/** Without a program, the remarks say what stands in its way. */
export interface Prepared {
  remarks: Remark[];
  program?: Program;
}

export interface Tools {
  prepare(project: Project): Promise<Prepared>;
  viewGlass(table: string): GlassView;
  viewIdeText(request: IdeRequest): Promise<IdeView>;
}

export type ToolCall = [id: number, name: keyof Tools, argument: unknown];
export type ToolReply = [id: number, result: { remarks: Remark[] }];
