import { byId } from "../common/dom.js";

const PRESSING_KEYS = [" ", "Enter"];

/** The board's button is down for as long as a pointer or a key holds it. */
export function watchButton(onChange: (pressed: boolean) => void): void {
  const button = byId("button");
  const set = (pressed: boolean): void => {
    if (button.classList.contains("pressed") === pressed) return;
    onChange(button.classList.toggle("pressed", pressed));
  };
  button.addEventListener("pointerdown", ({ pointerId, button: which }) => {
    if (which !== 0) return;
    button.setPointerCapture(pointerId);
    set(true);
  });
  for (const type of ["pointerup", "pointercancel", "blur"])
    button.addEventListener(type, () => set(false));
  for (const type of ["keydown", "keyup"] as const)
    button.addEventListener(type, (event) => {
      if (!PRESSING_KEYS.includes(event.key)) return;
      event.preventDefault();
      set(type === "keydown");
    });
  // A screen reader sends a click alone.
  button.addEventListener("click", ({ detail }) => detail === 0 && [true, false].forEach(set));
}

/** Returns a function that reads the slider. */
export function watchTemperature(
  initial: string | undefined,
  onChange: (value: string) => void,
): () => number {
  const slider = byId<HTMLInputElement>("temperature");
  const show = (): void => {
    byId("degrees").textContent = slider.ariaValueText = `${slider.valueAsNumber.toFixed(1)} °C`;
  };
  if (initial !== undefined) slider.value = initial;
  slider.addEventListener("input", show);
  slider.addEventListener("change", () => onChange(slider.value));
  show();
  return () => slider.valueAsNumber;
}

/** Hears each line that is typed below the console. The arrow keys bring back earlier ones. */
export function watchPrompt(onLine: (line: string) => void): void {
  const prompt = byId<HTMLInputElement>("prompt");
  const history: string[] = [];
  let position = 0;
  prompt.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "Enter" && prompt.value.trim()) {
      onLine(prompt.value);
      position = history.push(prompt.value);
    } else if (event.key === "ArrowUp" && position > 0) position--;
    else if (event.key === "ArrowDown" && position < history.length) position++;
    else return;
    event.preventDefault();
    prompt.value = history[position] ?? "";
  });
}
