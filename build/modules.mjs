import { importSource } from "./import-source.mjs";

const { COLLECTION, COLLECTION_LIMIT, MODULES } =
  /** @type {typeof import("../src/trim/for-build.js")} */ (await importSource("trim/for-build"));

/**
 * The modules for boards, as `src/trim/facts/modules.ts` lists them.
 * @type {{ name: string, limit: number, base?: string, connects?: boolean }[]}
 */
export const DEVICE_MODULES = [
  { name: COLLECTION, limit: COLLECTION_LIMIT },
  ...Object.entries(MODULES).map(([name, { limit, base, connectors }]) => ({
    name,
    limit,
    base,
    connects: Boolean(connectors),
  })),
];
