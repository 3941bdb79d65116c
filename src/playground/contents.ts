export interface Sample {
  title: string;
  group: string;
  app: string;
  /** The glass's pin table. */
  table: string;
}

/** What the build puts into the page beside its loader, as JSON that is gzipped and in base 64. */
export interface Contents {
  /** The first is shown at the first visit. */
  samples: Sample[];
  /** The minified drivers by name. */
  drivers: Record<string, string>;
  /** The scripts that run beside the app. */
  bundles: Record<"stand-ins" | "guest", string>;
  /** The page's own script, as the body of a function of `contents`. */
  page: string;
  workers: Record<"board" | "tools", string>;
}

export function unpackContents(packed: string): Promise<Contents> {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(json).json() as Promise<Contents>;
}
