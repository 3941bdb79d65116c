/** A URL stands for the module of its file name. */
export const moduleStem = (name: string): string =>
  name.replace(/^.*\//, "").replace(/(\.min)?\.js$/, "");
