export const SEG_COUNT = 44;
export const COM_COUNT = 4;

export interface Cell {
  seg: number;
  com: number;
}

/** The strokes of each kind of digit, in the order that glass modules list them. */
export const STROKES = {
  half: ["bc"],
  seven: ["a", "b", "c", "d", "e", "f", "g"],
  fourteen: ["a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m"],
};

export interface Digit {
  /** As in the table. */
  number: number;
  kind: keyof typeof STROKES;
  /** Strokes may share a cell. A digit for only 1, or for 1 and 2, lacks those that it never needs. */
  strokes: Map<string, Cell>;
  /** No cell, or one. */
  point: Cell[];
  colon: Cell[];
}

export interface Field {
  name: string;
  /** From the left. */
  digits: Digit[];
  minus: Cell[];
}

export interface Mark {
  name: string;
  cells: Cell[];
}

/** A glass as the host knows it. */
export interface Glass {
  fields: Field[];
  marks: Mark[];
}
