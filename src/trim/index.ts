import PARTS from "../../dist/parts.mjs";
import type { Source } from "../host/source.js";
import { cut } from "./cutting/cut.js";
import { addGuards } from "./cutting/guards.js";
import { keep } from "./reading/keep.js";
import { COLLECTION, driverOf, DRIVERS, MODULES } from "./facts/modules.js";
import { Program } from "./reading/program.js";
import { Survey } from "./reading/survey.js";

export interface Trimmed {
  /** Our modules that the app needs, each after those that it requires. */
  modules: { name: string; text: string }[];
  /** One line on what could not be known, and so was kept. */
  note?: string;
}

function noteOn(kept: Map<string, string>): string | undefined {
  const clauses = [...new Set(kept.values())].map((why) => {
    const things = [...kept].filter(([, reason]) => reason === why).map(([what]) => what);
    return `${things.join(" and ")}, since ${why}`;
  });
  return clauses.length > 0 ? `Kept ${clauses.join("; ")}` : undefined;
}

/**
 * Builds our modules with only what an app uses.
 * @param sources The app, and then its modules but ours.
 */
export function trim(sources: Source[], options: { keep?: string[] } = {}): Trimmed {
  const survey = new Survey(new Program(sources));
  for (const name of options.keep ?? []) keep(survey, name, PARTS);
  const needed = (name: string): boolean => survey.modules.has(name);
  const names = Object.keys(MODULES).filter(needed);
  const modules = names.map((name) => {
    const usage = survey.usageOf(name);
    if (MODULES[name].base) return { name, text: cut(PARTS[name], usage.forAddOn()) };
    const family = names.filter((each) => driverOf(each) === name).map((each) => PARTS[each]);
    return { name, text: cut(addGuards(name, PARTS[name], usage, family), usage) };
  });
  // Apart, the drivers keep the peak of an upload low.
  const members = DRIVERS.filter(needed).map((name) => `exports.${name}=require("${name}");`);
  if (needed(COLLECTION)) modules.push({ name: COLLECTION, text: members.join("") || ";" });
  return { modules, note: noteOn(survey.kept) };
}
