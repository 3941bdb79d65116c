import { z } from "zod";
import { InputError } from "../../host/errors.js";
import { CHIPS, type DisplayKeys, type WiredDisplay } from "../chips/index.js";
import { findClash } from "./clashes.js";

const controllers = CHIPS.map(({ controller }) => controller);

const wiringSchema = z.strictObject({
  version: z.literal(1, { error: "must be the number 1: this release reads version 1" }).optional(),
  displays: z.array(
    z.discriminatedUnion("controller", CHIPS.map(({ keys }) => keys) as [DisplayKeys], {
      error: `must be ${controllers.slice(0, -1).join(", ")} or ${controllers.at(-1)}`,
    }),
  ),
});

/** What a wiring file holds. */
export type Wiring = z.input<typeof wiringSchema>;

export const DEFAULT_WIRING: Wiring = {
  displays: [{ controller: "ST7548" }, { controller: "AiP16C22" }, { controller: "ST7066U" }],
};

/** The name of a display that has none, after `earlier` others with its controller. */
export function numberedName(controller: string, earlier: number): string {
  return earlier > 0 ? `${controller}-${earlier + 1}` : controller;
}

/** Checks a wiring and fills in the defaults. */
export function checkWiring(wiring: unknown): WiredDisplay[] {
  const { data, error } = wiringSchema.safeParse(wiring);
  if (error) {
    const [{ path, message }] = error.issues;
    throw new InputError(`${z.core.toDotPath(path) || "the wiring"}: ${message}`);
  }
  const displays = data.displays.map((display, index): WiredDisplay => {
    const { controller } = display;
    const earlier = data.displays.slice(0, index).filter((each) => each.controller === controller);
    return { ...display, name: display.name ?? numberedName(controller, earlier.length) };
  });
  displays.forEach((first, index) => {
    const clash = displays.slice(index).map((second) => findClash(first, second));
    if (clash.some(Boolean)) throw new InputError(clash.find(Boolean));
  });
  return displays;
}
