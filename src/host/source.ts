/** A line that the user wrote. */
export interface Place {
  file: string;
  line: number;
}

/** The text of an app or a module, and the file that an error names. */
export interface Source {
  file: string;
  text: string;
  /** For a text that was compiled or joined: where each line came from, unless we wrote it. */
  origins?: (Place | undefined)[];
}

/** A text, and the name that `require` knows it by. */
export interface Module {
  name: string;
  text: string;
}

/** Where the user wrote a line of this text. Nothing for a line of the compiler's helpers. */
export function placeIn({ file, origins }: Source, line: number): Place | undefined {
  return origins ? origins[line - 1] : { file, line };
}

/** The files that a text was made of. */
export function filesOf({ file, origins = [] }: Source): string[] {
  return [...new Set([file, ...origins.flatMap((place) => place?.file ?? [])])];
}
