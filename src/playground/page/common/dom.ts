import type { Picture } from "../../../sim/drawing/canvas.js";

export const byId = <Found extends HTMLElement = HTMLElement>(id: string): Found =>
  document.getElementById(id) as Found;

/** A string among the children becomes text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

export function button(className: string, label: string, onClick: () => void): HTMLButtonElement {
  const made = element("button", className, label);
  made.addEventListener("click", onClick);
  return made;
}

/** A screen reader reads a status again each time that it is set, so this sets only another text. */
export function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

/** The project's messages are written to follow the command's name. */
export const asSentence = (message: string): string =>
  message.replace(/^[a-z]+\b(?![.(:-])/, (word) => word[0].toUpperCase() + word.slice(1)) +
  (/[.?!]$/.test(message) ? "" : ".");

export function paint(canvas: HTMLCanvasElement, { width, height, data }: Picture): void {
  Object.assign(canvas, { width, height });
  canvas.getContext("2d")!.putImageData(new ImageData(data, width, height), 0, 0);
}

export const scriptUrl = (code: string): string =>
  URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
