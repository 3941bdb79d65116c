// Follows each `require` of our modules to the calls that connect, and on to the methods.

import type { AnyNode } from "acorn";
import { findHiddenCode } from "./hidden-code.js";
import { addMethods, addUnseenMethod, followDisplays } from "./methods.js";
import { COLLECTION, driverOf, DRIVERS, MODULES } from "../facts/modules.js";
import { addConnection } from "./options.js";
import { memberName, type Program } from "./program.js";
import { literalText } from "../../host/requires.js";
import { UNKNOWN, Usage } from "../facts/usage.js";

export class Survey {
  /** Our modules that the app needs. */
  readonly modules = new Set<string>();
  /** What had to be kept, each with the first reason. */
  readonly kept = new Map<string, string>();
  private readonly usages = new Map(DRIVERS.map((driver) => [driver, new Usage()]));
  /** The calls that connect, for each driver. */
  private readonly displays = new Map(DRIVERS.map((driver) => [driver, [] as AnyNode[]]));
  /** The drivers of which a display may be anywhere. */
  private readonly escaped = new Set<string>();
  private readonly extended: AnyNode[] = [];

  constructor(private readonly program: Program) {
    const hidden = findHiddenCode(program);
    for (const mention of program.mentionsOfGlobal("require")) {
      const call = program.callOf(mention);
      const name = literalText(call?.arguments[0]) ?? "";
      if (name !== COLLECTION && !Object.hasOwn(MODULES, name)) continue;
      this.followModule(name, call!);
      if (hidden) this.keepWhole(name, ...hidden);
    }
    for (const driver of DRIVERS) if (this.modules.has(driver)) this.findMethods(driver);
  }

  usageOf(module: string): Usage {
    return this.usages.get(driverOf(module))!;
  }

  need(module: string): void {
    this.modules.add(module);
    if (module === COLLECTION) return;
    this.modules.add(driverOf(module));
    MODULES[module].needs?.forEach((name) => this.usageOf(module).names.add(name));
  }

  private note(what: string, node: AnyNode, why: string): void {
    if (!this.kept.has(what)) this.kept.set(what, `${why} (${this.program.placeOf(node)})`);
  }

  private keepWhole(module: string, node: AnyNode, why: string): void {
    for (const each of module === COLLECTION ? DRIVERS : [module]) {
      this.need(each);
      this.usageOf(each).keepEverything();
      this.note(`all of ${driverOf(each)}`, node, why);
    }
  }

  private followModule(module: string, value: AnyNode): void {
    this.need(module);
    for (const use of this.program.usesOf(value)) {
      const member = this.program.memberOn(use);
      const name = member && memberName(member);
      if (!member) this.keepWhole(module, use, "the module is passed on");
      else if (name === undefined) this.keepWhole(module, use, "a name in the module is computed");
      else if (module !== COLLECTION) this.followFunction(module, name, member);
      else if (DRIVERS.includes(name)) this.followModule(name, member);
    }
  }

  private followFunction(module: string, name: string, value: AnyNode): void {
    const { connectors = {}, extenders = [], borrowers = [] } = MODULES[module];
    const driver = driverOf(module);
    const usage = this.usageOf(module);
    if (module === driver) usage.names.add(name);
    for (const use of this.program.usesOf(value)) {
      const call = this.program.callOf(use);
      if (call && [...extenders, ...borrowers].includes(name))
        this.extended.push(call.arguments[0]);
      if (call && extenders.includes(name)) this.displays.get(driver)!.push(call);
      if (!Object.hasOwn(connectors, name)) continue;
      connectors[name].needs?.forEach((needed) => usage.names.add(needed));
      if (call) this.displays.get(driver)!.push(call);
      else this.escaped.add(driver);
      if (call && addConnection(this.program, usage, connectors[name], call.arguments)) continue;
      usage.anyOption = true;
      const why = call ? "the options are not a plain literal" : `${name} is passed on`;
      this.note(`every option of ${driver}`, use, why);
    }
  }

  private findMethods(driver: string): void {
    const usage = this.usageOf(driver);
    if (usage.anyMethod) return;
    const calls = this.displays.get(driver)!;
    const displays = followDisplays(this.program, calls, this.extended, MODULES[driver]);
    displays.escapes ||=
      this.escaped.has(driver) ||
      (usage.mayGive("callback", Boolean) && Boolean(MODULES[driver].chains));
    const computed = addMethods(this.program, usage, MODULES[driver], displays);
    if (computed) {
      usage.anyMethod = true;
      const { methodOptions = {}, bound = [] } = MODULES[driver];
      for (const name of [...Object.keys(methodOptions), ...bound])
        addUnseenMethod(usage, MODULES[driver], name);
      this.note(`every method of ${driver}`, computed, "a method's name may be computed");
    }
    if (!usage.anyOption && usage.options.get("rom")?.has(UNKNOWN))
      this.note("every ROM", calls[0], "rom is not written out");
  }
}
