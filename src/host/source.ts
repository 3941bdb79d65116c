/** The text of an app or a module, and the file that an error names. */
export interface Source {
  file: string;
  text: string;
}

/** A text, and the name that `require` knows it by. */
export interface Module {
  name: string;
  text: string;
}
