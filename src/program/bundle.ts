import { InputError } from "../host/errors.js";
import type { Module } from "../host/source.js";
import { findRequirements } from "../host/requires.js";

export const withoutHashbang = (text: string): string => text.replace(/^#!.*/, "");

/**
 * A board runs a module as it arrives, so what it requires goes first. Otherwise the largest
 * leads: a module needs room for its text twice over while it loads, and that is freed again.
 */
export function inLoadingOrder<Item extends Module>(modules: Item[]): Item[] {
  const largestFirst = [...modules].sort((a, b) => b.text.length - a.text.length);
  const needs = new Map(modules.map((item) => [item, findRequirements(item.text, item.name)]));
  const ordered: Item[] = [];
  const isReady = (item: Item, evenDeferred: boolean): boolean =>
    needs
      .get(item)!
      .filter(({ deferred }) => evenDeferred || !deferred)
      .every(({ name }) => !largestFirst.some((waiting) => waiting.name === name));

  while (largestFirst.length > 0) {
    // A circle can still be loaded where one of its links is only followed later.
    const next =
      largestFirst.find((item) => isReady(item, true)) ??
      largestFirst.find((item) => isReady(item, false));
    if (!next) {
      const names = largestFirst.map(({ name }) => name).join(", ");
      throw new InputError(`a board cannot load modules that require in a circle: ${names}`);
    }
    ordered.push(...largestFirst.splice(largestFirst.indexOf(next), 1));
  }
  return ordered;
}

/** As a function, a module needs no escapes, and from flash its text stays there. */
export function moduleStatement({ name, text }: Module): string {
  const body = withoutHashbang(text).trim();
  // A board refuses a function without a token, and a last comment must not take the brace.
  const end = /\/\/.*$|\*\/$|^$/.test(body) ? "\n;" : "";
  return `Modules.addCached(${JSON.stringify(name)},function(){${body}${end}});`;
}

/** The one text that a board is sent: a statement for each module, then the app. */
export function bundle(app: string, modules: Module[]): string {
  return [...inLoadingOrder(modules).map(moduleStatement), withoutHashbang(app)].join("\n");
}
