import type { Hardware } from "../bus/hardware.js";
import type { Bench, Plug } from "../chips/common/chip.js";
import { chipOf, type DisplayModel, type WiredDisplay } from "../chips/index.js";

interface Socket {
  wired: WiredDisplay;
  plug: Plug;
}

/** The displays of a board, and how each is joined to it. */
export class Displays {
  readonly models: DisplayModel[] = [];
  private readonly sockets = new Map<DisplayModel, Socket>();

  constructor(
    private readonly hardware: Hardware,
    private readonly readGlass: Bench["readGlass"],
  ) {}

  wiringOf(model: DisplayModel): WiredDisplay {
    return this.sockets.get(model)!.wired;
  }

  add(wired: WiredDisplay): DisplayModel {
    const model = chipOf(wired).create(wired.name, wired, this.benchFor(wired));
    this.models.push(model);
    this.wire(model, wired);
    return model;
  }

  /** The model keeps its state, so that whoever holds it sees what follows. */
  wire(model: DisplayModel, wired: WiredDisplay): void {
    const plug = chipOf(model).wire(model, wired, this.benchFor(wired), this.unplug(model));
    for (const device of [plug.i2c, plug.light])
      if (device) this.hardware.i2c.attach(device, wired.bus);
    if (plug.pins) this.hardware.pins.attach(plug.pins);
    this.sockets.set(model, { wired, plug });
  }

  remove(model: DisplayModel): void {
    this.unplug(model);
    this.models.splice(this.models.indexOf(model), 1);
  }

  /** Returns a function that brings back the displays and their wiring as they are now. */
  checkpoint(): () => void {
    const saved = new Map(this.models.map((model) => [model, this.wiringOf(model)]));
    return () => {
      for (const model of this.models) if (!saved.has(model)) this.unplug(model);
      for (const [model, wired] of saved)
        if (this.sockets.get(model)?.wired !== wired) this.wire(model, wired);
      this.models.splice(0, Infinity, ...saved.keys());
    };
  }

  private unplug(model: DisplayModel): Plug | undefined {
    const plug = this.sockets.get(model)?.plug;
    for (const device of [plug?.i2c, plug?.light]) if (device) this.hardware.i2c.detach(device);
    if (plug?.pins) this.hardware.pins.detach(plug.pins);
    this.sockets.delete(model);
    return plug;
  }

  private benchFor({ name }: WiredDisplay): Bench {
    const { clock, pins, recorder } = this.hardware;
    return { clock, pins, report: recorder.reporterFor(name), readGlass: this.readGlass };
  }
}
