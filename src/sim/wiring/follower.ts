import { z } from "zod";
import { hex } from "../bus/bytes.js";
import type { Hardware } from "../bus/hardware.js";
import { chipOf, type Controller, type DisplayModel, type WiredDisplay } from "../chips/index.js";
import { numberedName } from "./check.js";
import { findClash, shareAddress } from "./clashes.js";
import type { Displays } from "./displays.js";

function samePlace(first: WiredDisplay, second: WiredDisplay): boolean {
  const [one, other] = [first, second].map((wired) => chipOf(wired).pinsOf(wired).en);
  return shareAddress(first, second) || (one !== undefined && one === other);
}

function describePlace(wired: WiredDisplay): string[] {
  const { address, bus } = wired;
  const pins = Object.entries(chipOf(wired).pinsOf(wired)).filter(([, pin]) => pin);
  return [
    ...(address === undefined ? [] : [`at 0x${hex(address)}${bus ? ` on ${bus}` : ""}`]),
    ...(pins.length > 0 ? [pins.map(([use, pin]) => `${use}=${pin}`).join(" ")] : []),
  ];
}

/**
 * Wires a board that has no wiring as the app's calls expect. The default displays stay where they are,
 * for an app that looks for them, until a call takes one or needs its address.
 */
export class Follower {
  private claimed = new Set<DisplayModel>();

  constructor(
    private readonly displays: Displays,
    private readonly hardware: Hardware,
  ) {}

  /** A few words on each display that a call has asked for. */
  get assumptions(): string[] {
    return [...this.claimed].map((model) => {
      const parts = [
        ...chipOf(model).describe(model),
        ...describePlace(this.displays.wiringOf(model)),
      ];
      return `${model.name} (${parts.join(", ")})`;
    });
  }

  /** Returns the display, or the reason why there can be none. */
  follow(controller: Controller, keys: object, bus?: string): DisplayModel | string {
    const { displays, claimed } = this;
    const { data, error } = chipOf({ controller }).keys.safeParse({ controller, ...keys });
    if (error) return `${z.core.toDotPath(error.issues[0].path)} ${error.issues[0].message}`.trim();
    // A call tells software buses apart by their pins, which a wiring file cannot.
    const wired = { ...data, bus, name: this.freeName(controller) } as WiredDisplay;
    const alike = displays.models.filter((model) => model.controller === controller);
    const existing =
      alike.find((model) => samePlace(displays.wiringOf(model), wired)) ??
      alike.find((model) => !claimed.has(model) && !this.hardware.recorder.active.has(model.name));
    if (existing) wired.name = existing.name;

    const clashWith = (model: DisplayModel): string | undefined =>
      model === existing ? undefined : findClash(displays.wiringOf(model), wired);
    const clash = findClash(wired, wired) ?? [...claimed].map(clashWith).find(Boolean);
    if (clash) return clash;
    for (const model of displays.models.filter(clashWith)) displays.remove(model);

    if (existing) displays.wire(existing, wired);
    const model = existing ?? displays.add(wired);
    claimed.add(model);
    return model;
  }

  /** Returns a function that undoes what is followed from now on. Once anything is sent, it answers false. */
  checkpoint(): () => boolean {
    const { i2c, pins } = this.hardware;
    const traffic = (): number => i2c.totals.bytes + pins.writes;
    const [before, claimed, restore] = [
      traffic(),
      new Set(this.claimed),
      this.displays.checkpoint(),
    ];
    return () => {
      if (traffic() !== before) return false;
      this.claimed = claimed;
      restore();
      return true;
    };
  }

  private freeName(controller: Controller): string {
    for (let earlier = 0; ; earlier++) {
      const name = numberedName(controller, earlier);
      if (!this.displays.models.some((model) => model.name === name)) return name;
    }
  }
}
