// How much of a board's memory an upload takes, by rehearsing it on a model of Espruino's values.

import type { AnyNode, Function } from "acorn";
import { toByteString } from "../host/byte-strings.js";
import type { Module } from "../host/source.js";
import { BuiltIns } from "./model/built-ins.js";
import { createFirmware } from "./model/firmware.js";
import { codeBlocks, Interpreter, type Context, type Observer } from "./model/interpreter.js";
import { getMember, invoke, nativeFunction, setMember } from "./model/members.js";
import { Tally } from "./model/tally.js";
import { tokenisedShare } from "./model/tokens.js";
import { blocksHeldBy, stringBlocks } from "./model/values.js";
import { Thing, UNKNOWN, type Value } from "./model/values.js";
import { literalText } from "../host/requires.js";
import { parseScript } from "../host/script.js";

export { BLOCK_SIZE } from "./model/values.js";

export interface EstimateOptions {
  /** Whether the script goes to flash, and not through the console to RAM. */
  flash?: boolean;
  /** The modules in Storage. */
  stored?: Module[];
}

/** Blocks are those of 13 bytes, beyond what an empty board holds. */
export interface Estimate {
  /** The script and the stored modules. */
  bytes: number;
  /** The most blocks in use at one time. */
  peak: number;
  /** The same, once the modules have loaded. */
  appPeak: number;
  /** The blocks that stay in use, once each timer has run. */
  after: number;
  /** The blocks that it is sure to need. No guess at a reading or a branch goes into this. */
  least: number;
}

/** Measured: what a call holds beside its variables, and the console beside its line. */
const [CALL_BLOCKS, CONSOLE_BLOCKS] = [4, 10];
/** A count goes through all values, so each place in the code is counted in only its first visits. */
const COUNTED_VISITS = 3;
/** The share of a count that is left after the model's own error. */
const SURE_SHARE = 0.9;
/** These shrink or free what the model goes on counting. */
const SAVES_MEMORY = /pretokenise|["']ram["']|["']compiled["']|Modules\.remove|\beval\b|\bload\(/;

const TOKENS_DIRECTIVE = /^Modules\.addCached\("[^"]*",function\(\)\{"ram";/;

const byteLength = (text: string): number => toByteString(text).length;

/** The name and the body of a statement as `moduleStatement` makes it. */
function asModule(node: AnyNode): [string, AnyNode[]] | undefined {
  if (node.type !== "ExpressionStatement" || node.expression.type !== "CallExpression") return;
  const {
    callee,
    arguments: [first, body],
  } = node.expression;
  const name = literalText(first);
  const adds =
    "property" in callee && "name" in callee.property && callee.property.name === "addCached";
  if (adds && name !== undefined && body?.type === "FunctionExpression")
    return [name, body.body.body];
}

class Rehearsal implements Observer {
  readonly globals = new Thing(0);
  private readonly modules = new Thing();
  private readonly waiting: Thing[] = [];
  readonly firmware = createFirmware(this.waiting);
  private readonly interpreter = new Interpreter(this);
  /** What is held only while a statement or a call runs. */
  private readonly passing: Thing[] = [];
  private readonly visits = new Map<AnyNode | Function, number>();
  readonly builtIns = new BuiltIns();
  readonly tally = new Tally();

  constructor(private readonly stored: Module[]) {
    this.firmware.set("global", this.globals);
    this.firmware.set(
      "require",
      nativeFunction((_, [name]) => this.require(name)),
    );
  }

  guess(): void {
    this.tally.guess();
  }

  recall(): void {
    this.tally.recall();
  }

  calling(holds: Value[], call: () => Value): Value {
    return this.holding(new Thing(0, { holds }), call, false);
  }

  during(node: Function, scope: Thing, body: () => Value): Value {
    return this.holding(new Thing(CALL_BLOCKS, { holds: [scope] }), body, this.visit(node));
  }

  replacing(variable: AnyNode, next: Value): void {
    this.holding(new Thing(0, { holds: [next] }), () => undefined, this.visit(variable));
  }

  upload(script: string, inFlash: boolean): void {
    const context = { scope: this.globals, self: this.globals, values: [], depth: 0, inFlash };
    for (const statement of parseScript(script).body) {
      const text = script.slice(statement.start, statement.end);
      const bytes = inFlash ? 0 : byteLength(text);
      const line = stringBlocks(bytes);
      // The console copies its line before it runs it, and a module's function is a third copy.
      this.holding(new Thing(2 * line), () => undefined);
      const module = asModule(statement);
      const inTokens = module !== undefined && TOKENS_DIRECTIVE.test(text);
      if (SAVES_MEMORY.test(inTokens ? text.replace(TOKENS_DIRECTIVE, "") : text))
        this.tally.lose();
      const share = inTokens ? tokenisedShare(text) : 1;
      // A module with that directive is copied out of flash.
      const staysInFlash = inFlash && !inTokens;
      const code = module && !staysInFlash ? codeBlocks(module[1], share) : 0;
      this.holding(new Thing(CONSOLE_BLOCKS + line + code), () => {
        if (module) this.load(...module, staysInFlash, share);
        else this.interpreter.attempt(() => this.interpreter.run([statement], context));
        return undefined;
      });
      if (module) this.tally.recentPeak = 0;
      this.tally.endStatement(this.count());
    }
  }

  /** Runs `onInit` and each timer and watch once, though a board may not. */
  settle(): number {
    this.tally.lose();
    const onInit: Value[] = [this.globals.members.get("onInit")];
    for (const [callback, ...values] of [onInit, ...this.waiting.map(({ holds }) => holds)])
      this.interpreter.attempt(() => invoke(callback, undefined, values));
    return this.count();
  }

  /** Whether this visit is one to count. */
  private visit(node: AnyNode | Function): boolean {
    const visits = (this.visits.get(node) ?? 0) + 1;
    this.visits.set(node, visits);
    return visits <= COUNTED_VISITS;
  }

  private require(name: Value): Value {
    const module = this.stored.find((each) => each.name === name);
    if (module && !this.modules.members.has(module.name))
      this.load(module.name, parseScript(module.text, module.name).body, true);
    return getMember(this.modules, name) ?? UNKNOWN;
  }

  private load(name: string, statements: AnyNode[], inFlash: boolean, share = 1): void {
    const [scope, exports] = [new Thing(1, { prototype: this.globals }), new Thing()];
    scope.members.set("exports", exports).set("module", scope);
    setMember(this.modules, name, exports);
    const context: Context = { scope, self: exports, values: [], depth: 1, inFlash, share };
    this.holding(scope, () => {
      for (const statement of statements)
        this.interpreter.attempt(() => this.interpreter.run([statement], context));
      return setMember(this.modules, name, scope.members.get("exports"));
    });
  }

  private holding(thing: Thing, work: () => Value, counted = true): Value {
    this.passing.push(thing);
    try {
      const result = work();
      if (counted) this.count();
      return result;
    } finally {
      this.passing.pop();
    }
  }

  private count(): number {
    const roots = [this.globals, this.modules, ...this.waiting, ...this.passing];
    const blocks = blocksHeldBy(roots) + this.builtIns.blocks;
    this.tally.add(blocks);
    return blocks;
  }
}

/** `script` is the whole text for the board, as `bundle` makes it. */
export function estimate(script: string, options: EstimateOptions = {}): Estimate {
  const { flash = false, stored = [] } = options;
  const board = new Rehearsal(stored);
  board.upload(script, flash);
  const after = board.settle();
  return {
    bytes: byteLength(script + stored.map(({ text }) => text).join("")),
    peak: board.tally.peak,
    appPeak: board.tally.recentPeak,
    after,
    least: Math.floor(board.tally.surePeak * SURE_SHARE),
  };
}
