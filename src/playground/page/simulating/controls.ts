import type { Inputs } from "../../../sim/sensors.js";
import { MID_SCALE, type Readings } from "../../messages.js";
import { byId, element } from "../common/dom.js";
import { recall, remember } from "../common/storage.js";

const PRESSING_KEYS = [" ", "Enter"];
const ROOM_TEMPERATURE = 21;

interface Scale {
  min: number;
  max: number;
  step: number;
  format(value: number): string;
}

const DEGREES: Scale = { min: -20, max: 60, step: 0.1, format: (n) => `${n.toFixed(1)} °C` };
const FRACTION: Scale = { min: 0, max: 1, step: 0.01, format: (n) => n.toFixed(2) };

/** It is down for as long as a pointer or a key holds it. */
function pushButton(name: string, onChange: (pressed: boolean) => void): HTMLElement {
  const button = Object.assign(element("button", ""), { ariaLabel: name });
  const set = (pressed: boolean): void => {
    if (button.classList.contains("pressed") === pressed) return;
    onChange(button.classList.toggle("pressed", pressed));
  };
  button.addEventListener("pointerdown", ({ pointerId, button: which }) => {
    if (which !== 0) return;
    button.setPointerCapture(pointerId);
    set(true);
  });
  // Another finger may press another button, so a pointer's hold outlasts the focus.
  let isHeldByKey = false;
  for (const type of ["pointerup", "pointercancel"])
    button.addEventListener(type, () => set(false));
  button.addEventListener("blur", () => isHeldByKey && set((isHeldByKey = false)));
  for (const type of ["keydown", "keyup"] as const)
    button.addEventListener(type, (event) => {
      if (!PRESSING_KEYS.includes(event.key)) return;
      event.preventDefault();
      set((isHeldByKey = type === "keydown"));
    });
  // A screen reader sends a click alone.
  button.addEventListener("click", ({ detail }) => detail === 0 && [true, false].forEach(set));
  // A phone would take a long press for a wish to see its menu.
  button.addEventListener("contextmenu", (event) => event.preventDefault());
  return element("div", "button", button, name);
}

function slider(
  name: string,
  { format, ...range }: Scale,
  value: number,
  onInput: (value: number) => void,
): HTMLElement {
  const input = Object.assign(element("input", ""), { type: "range", ...range, value });
  const reading = element("span", "reading");
  const show = (): void => {
    reading.textContent = input.ariaValueText = format(input.valueAsNumber);
  };
  input.ariaLabel = name;
  input.addEventListener("input", () => {
    onInput(input.valueAsNumber);
    show();
  });
  show();
  return element("div", "slider", name, input, reading);
}

/** A button for each pin that the app watches, and a slider for each thing that it measures. */
export class Controls {
  /** They last from one run to the next. */
  readonly readings: Readings = {
    temperature: Number(recall("temperature") ?? ROOM_TEMPERATURE),
    analog: {},
  };
  private shown = new Map<string, HTMLElement>();

  constructor(private readonly onButton: (pin: string, pressed: boolean) => void) {}

  /** A control that stays is left alone, so that it keeps the focus and the user's hold. */
  show({ buttons, analog, temperature }: Inputs): void {
    const makers = new Map<string, () => HTMLElement>();
    for (const pin of buttons) makers.set(`button ${pin}`, () => this.buttonOn(pin));
    for (const pin of analog) makers.set(`slider ${pin}`, () => this.sliderOn(pin));
    if (temperature) makers.set("temperature", () => this.thermometer());
    for (const [key, control] of this.shown) if (!makers.has(key)) control.remove();
    this.shown = new Map(
      [...makers].map(([key, make]) => [key, this.shown.get(key) ?? this.place(make())]),
    );
  }

  private place(control: HTMLElement): HTMLElement {
    const row = byId("inputs");
    return row.insertBefore(
      control,
      control.matches(".button") ? row.querySelector(".slider") : null,
    );
  }

  private buttonOn(pin: string): HTMLElement {
    return pushButton(pin === "BTN1" ? "BTN" : pin, (pressed) => this.onButton(pin, pressed));
  }

  private sliderOn(pin: string): HTMLElement {
    const { analog } = this.readings;
    return slider(pin, FRACTION, analog[pin] ?? MID_SCALE, (value) => (analog[pin] = value));
  }

  private thermometer(): HTMLElement {
    return slider("Temperature", DEGREES, this.readings.temperature, (value) => {
      this.readings.temperature = value;
      remember("temperature", String(value));
    });
  }
}
