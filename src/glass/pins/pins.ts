/** The text of one cell of the table. COMs have the table's own numbers. */
export interface PinCell {
  text: string;
  com: number;
  row: number;
}

export interface SegmentPin {
  /** On the glass, where the table gives it. */
  number?: number;
  /** Where the table gives it. */
  seg?: number;
  row: number;
  cells: PinCell[];
}

export interface ComPin {
  /** As written, since one COM may have two pins. */
  number?: string;
  com: number;
  /** What the column of SEG lines says of this pin. */
  chipCom?: number;
}

export interface Stray {
  text: string;
  row: number;
  heading: string;
}

/** A table, whatever its layout. */
export interface PinTable {
  segmentPins: SegmentPin[];
  comPins: ComPin[];
  /** Each COM that heads some cells, with the row that says so. */
  coms: Map<number, number>;
  /** The headings of what was not read. */
  skipped: string[];
  /** The texts there that look like strokes. */
  strays: Stray[];
  /** Set for a table that is in the chip's own terms. */
  isPlain?: boolean;
}
