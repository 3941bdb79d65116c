import type { z } from "zod";
import { aip16c22 } from "./aip16c22/index.js";
import { aip31068 } from "./aip31068/index.js";
import type { Chip } from "./common/chip.js";
import { st7066u } from "./st7066u/index.js";
import { st7548 } from "./st7548/index.js";

/** The one list of the controllers. */
export const CHIPS = [st7548, aip16c22, st7066u, aip31068] as const;

type Listed = (typeof CHIPS)[number];
type Named<Name> = Extract<Listed, { controller: Name }>;

export type Controller = Listed["controller"];
export type ModelOf<Name extends Controller> = ReturnType<Named<Name>["create"]>;
export type ContentOf<Name extends Controller> = ReturnType<Named<Name>["report"]>;
export type DisplayModel = ModelOf<Controller>;
/** The first model of each controller, as a board offers them. */
export type Models = { readonly [Name in Controller]: ModelOf<Name> };
export type DisplayKeys = Listed["keys"];
export type WiredDisplay = z.output<DisplayKeys> & { name: string };
export type AnyChip = Chip<Controller, DisplayKeys, DisplayModel, ContentOf<Controller>>;

/** The chip of a model, or of an entry in a wiring. */
export function chipOf({ controller }: { controller: Controller }): AnyChip {
  return CHIPS.find((chip) => chip.controller === controller)!;
}
