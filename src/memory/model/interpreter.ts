// Follows a script as Espruino would, only to see what it holds. Nothing of it runs on the host.

import type {
  AnyNode,
  Class,
  Expression,
  Function,
  Identifier,
  Pattern,
  SpreadElement,
} from "acorn";
import type { BuiltIns } from "./built-ins.js";
import { accessor, arrayOf, getMember, inheriting, invoke } from "./members.js";
import { itemsOf, keysOf, setMember } from "./members.js";
import { binary, unary } from "./operators.js";
import { Abandoned, flatBlocks, nameBlocks, plain, Thing, UNKNOWN, type Value } from "./values.js";

export interface Context {
  /** The variables. Its prototype is the scope around it. */
  scope: Thing;
  self: Value;
  values: Value[];
  /** How many scopes lie between here and the globals. */
  depth: number;
  inFlash: boolean;
  /** The share of its length that the code keeps, where it is stored as tokens. */
  share?: number;
}

export interface Observer {
  globals: Thing;
  firmware: Map<string, Value>;
  builtIns: BuiltIns;
  /** Hears that a stored number or the like is read, which an earlier guess may have set. */
  recall(): void;
  /** Hears that the way on is no longer sure to be the board's. */
  guess(): void;
  /** Makes a call, whose function and arguments take room until it returns. */
  calling(operands: Value[], call: () => Value): Value;
  /** Hears that a variable is about to let go of an object, which for now takes room beside `next`. */
  replacing(variable: AnyNode, next: Value): void;
  /** Runs a function's body. */
  during(node: Function, scope: Thing, body: () => Value): Value;
}

/** How a statement ends, unless the next is to follow. */
type Ending = "break" | "continue" | { returned: Value } | undefined;

interface Place {
  /** The object, if this is a member. */
  target?: Value;
  get: () => Value;
  set: (value: Value) => Value;
  remove: () => Value;
}

const MOST_STEPS = 300_000;
/** Measured: a regular expression without its source. */
const PATTERN_BLOCKS = 9;
/** Stands for an unknown value within a text, so that the rest of the text is still followed. */
const A_READING = "21.5";

/** A function's text in RAM runs from its first token to its last. */
export const codeBlocks = (parts: AnyNode[], share = 1): number =>
  flatBlocks(parts.length > 0 ? (parts.at(-1)!.end - parts[0].start) * share : 0);

export class Interpreter {
  private steps = 0;

  constructor(private readonly board: Observer) {}

  /** Runs a statement from outside any function, as far as it can be followed. */
  attempt(work: () => unknown): void {
    try {
      work();
    } catch {
      // A borrowed method may throw too, given values that were guessed.
      this.board.guess();
    }
  }

  run(statements: AnyNode[], context: Context): Ending {
    for (const statement of statements) {
      const ending = this.execute(statement, context);
      if (ending) return ending;
    }
    return undefined;
  }

  private execute(node: AnyNode | null | undefined, context: Context): Ending {
    const value = (part?: AnyNode | null): Value => this.evaluate(part, context);
    switch (node?.type) {
      case "BlockStatement":
        return this.run(node.body, context);
      case "VariableDeclaration":
        for (const { id, init } of node.declarations)
          if (init || !("name" in id && context.scope.members.has(id.name)))
            this.declare(id, value(init), context);
        return undefined;
      case "FunctionDeclaration":
      case "ClassDeclaration":
        return void this.declare(node.id!, value(node), context);
      case "IfStatement":
        return this.execute(
          this.holds(value(node.test)) ? node.consequent : node.alternate,
          context,
        );
      case "ForStatement":
        this.execute(node.init, context);
        return this.loop(node.body, context, (turn) => {
          if (turn > 0) value(node.update);
          return !node.test || this.holds(value(node.test), false);
        });
      case "WhileStatement":
      case "DoWhileStatement":
        return this.loop(node.body, context, (turn) =>
          turn === 0 && node.type === "DoWhileStatement"
            ? true
            : this.holds(value(node.test), false),
        );
      case "ForInStatement":
      case "ForOfStatement": {
        const items = (node.type === "ForInStatement" ? keysOf : itemsOf)(value(node.right));
        this.execute(node.left, context);
        const target = "declarations" in node.left ? node.left.declarations[0].id : node.left;
        return this.loop(node.body, context, (turn) => {
          if (turn < items.length) this.place(target, context).set(items[turn]);
          return turn < items.length;
        });
      }
      case "TryStatement": {
        const ending = this.execute(node.block, context);
        return this.execute(node.finalizer, context) ?? ending;
      }
      case "ReturnStatement":
        return { returned: value(node.argument) };
      // Most likely a check has failed on a guessed value, so the caller goes on.
      case "ThrowStatement":
        return { returned: this.unknown() };
      case "BreakStatement":
        return "break";
      case "ContinueStatement":
        return "continue";
      case "EmptyStatement":
        return undefined;
      default:
        return void value(node?.type === "ExpressionStatement" ? node.expression : node);
    }
  }

  private loop(body: AnyNode, context: Context, goesOn: (turn: number) => boolean): Ending {
    for (let turn = 0; goesOn(turn); turn++) {
      this.step();
      const ending = this.execute(body, context);
      if (ending === "break") break;
      if (typeof ending === "object") return ending;
    }
    return undefined;
  }

  private evaluate(node: AnyNode | null | undefined, context: Context): Value {
    const value = (part: AnyNode): Value => this.evaluate(part, context);
    switch (node?.type) {
      case undefined:
        return undefined;
      case "Literal":
        if (!(node.value instanceof RegExp)) return node.value as Value;
        this.board.builtIns.useGlobal("RegExp");
        return new Thing(PATTERN_BLOCKS, { pattern: node.value, holds: [node.value.source] });
      case "TemplateLiteral":
        return node.expressions.reduce<Value>(
          (text, part, at) =>
            this.operate(
              "+",
              this.operate("+", text, value(part)),
              node.quasis[at + 1].value.cooked,
            ),
          node.quasis[0].value.cooked,
        );
      case "ThisExpression":
        return context.self;
      case "Identifier":
      case "MemberExpression": {
        const stored = this.place(node, context).get();
        if (!(stored instanceof Thing) && stored !== UNKNOWN) this.board.recall();
        return stored;
      }
      case "ArrayExpression":
        return arrayOf(this.list(node.elements, context));
      case "ObjectExpression":
        return this.createObject(node.properties, context);
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        return this.createFunction(node, context);
      case "ClassDeclaration":
      case "ClassExpression":
        return this.createClass(node, context);
      case "UnaryExpression":
        if (node.operator === "delete") return this.place(node.argument, context).remove();
        return unary(node.operator, value(node.argument));
      case "BinaryExpression":
        return this.operate(node.operator, value(node.left), value(node.right));
      case "LogicalExpression": {
        const left = value(node.left);
        const decides =
          node.operator === "??"
            ? this.holds(this.operate("!=", left, null))
            : this.holds(left) === (node.operator === "||");
        return decides ? left : value(node.right);
      }
      case "ConditionalExpression":
        return value(this.holds(value(node.test)) ? node.consequent : node.alternate);
      case "SequenceExpression":
        return node.expressions.map(value).at(-1);
      case "AssignmentExpression": {
        const { get, set } = this.place(node.left, context);
        const operator = node.operator.slice(0, -1);
        return set(operator ? this.operate(operator, get(), value(node.right)) : value(node.right));
      }
      case "UpdateExpression": {
        const { get, set } = this.place(node.argument, context);
        const before = unary("+", get());
        const after = set(binary(node.operator[0], before, 1));
        return node.prefix ? after : before;
      }
      case "CallExpression": {
        const { get, target } = this.place(node.callee, context);
        const callee = get();
        const values = this.list(node.arguments, context);
        return this.board.calling([callee, target, ...values], () =>
          invoke(callee, target, values),
        );
      }
      case "NewExpression": {
        const callee = value(node.callee);
        const made = inheriting(getMember(callee, "prototype"));
        const result = invoke(callee, made, this.list(node.arguments, context));
        return result instanceof Thing || callee === UNKNOWN ? result : made;
      }
      default:
        return this.unknown();
    }
  }

  /** A variable or a member, to read or to write. */
  private place(node: AnyNode, context: Context): Place {
    const { globals, firmware, builtIns } = this.board;
    if (node.type === "Identifier") {
      const { name } = node;
      const { members } = context.scope.ownerOf(name) ?? globals;
      const builtIn = (): Value => {
        if (name === "arguments") return arrayOf(context.values);
        builtIns.useGlobal(name);
        return firmware.has(name) ? firmware.get(name) : UNKNOWN;
      };
      return {
        get: () => (members.has(name) ? members.get(name) : builtIn()),
        set: (value: Value) => this.store(members, node, value),
        remove: () => members.delete(name),
      };
    }
    if (node.type !== "MemberExpression") {
      const value = this.evaluate(node, context);
      return { get: () => value, set: () => this.unknown(), remove: () => true };
    }
    const target = this.evaluate(node.object, context);
    const key = this.key(node.property, node.computed, context);
    return {
      target,
      get: () => (builtIns.useMemberOf(target), getMember(target, key)),
      set: (value: Value) => setMember(target, key, value),
      remove: () =>
        target instanceof Thing && target.members.delete(String(plain(key)))
          ? true
          : this.unknown(),
    };
  }

  private key(node: AnyNode, computed: boolean, context: Context): Value {
    return node.type === "Identifier" && !computed ? node.name : this.evaluate(node, context);
  }

  private list(nodes: (Expression | SpreadElement | null)[], context: Context): Value[] {
    return nodes.map((node) => this.evaluate(node, context));
  }

  private declare(target: Pattern, value: Value, { scope }: Context): void {
    if (target.type === "Identifier") this.store(scope.members, target, value);
    else this.unknown();
  }

  private store(variables: Thing["members"], variable: Identifier, value: Value): Value {
    if (variables.get(variable.name) instanceof Thing) this.board.replacing(variable, value);
    variables.set(variable.name, value);
    return value;
  }

  private operate(operator: string, a: Value, b: Value): Value {
    if (operator === "instanceof" && b === this.board.firmware.get("Array"))
      return a instanceof Thing && Array.isArray(a.elements);
    // An unknown value is most often a pin, which is there.
    if (/^[=!]=/.test(operator) && [a, b].includes(UNKNOWN) && (a == null || b == null))
      return (this.unknown(), operator[0] === "!");
    const joinsText = operator === "+" && (typeof a === "string" || typeof b === "string");
    if (joinsText && [a, b].includes(UNKNOWN)) {
      this.unknown();
      return a === UNKNOWN ? binary("+", A_READING, b) : binary("+", a, A_READING);
    }
    return binary(operator, a, b);
  }

  private createFunction(node: Function & AnyNode, outer: Context): Thing {
    const { params, body } = node;
    const parts = body.type === "BlockStatement" ? body.body : [body];
    const code = new Thing(outer.inFlash ? 1 : codeBlocks(parts, outer.share));
    // A parameter's name begins with a mark. Several scopes need a list, copied for each function.
    const names = params.map((each) => nameBlocks(`-${"name" in each ? each.name : ""}`));
    const scopes = new Thing(outer.depth > 1 ? 1 + outer.depth : 0, { holds: [outer.scope] });
    const blocks = 2 + Math.min(outer.depth, 1) + names.reduce((a, b) => a + b, 0);

    const call = (self: Value, values: Value[]): Value => {
      this.step();
      const scope = new Thing(1, { prototype: outer.scope });
      if (node.type === "ArrowFunctionExpression") self = outer.self;
      const context: Context = { ...outer, scope, self, values, depth: outer.depth + 1 };
      params.forEach((param, index) => this.declare(param, values[index], context));
      return this.board.during(node, scope, () => {
        if (body.type !== "BlockStatement") return this.evaluate(body, context);
        const ending = this.run(body.body, context);
        return typeof ending === "object" ? ending.returned : undefined;
      });
    };
    return new Thing(blocks, { holds: [code, scopes], call });
  }

  private createObject(entries: AnyNode[], context: Context): Thing {
    const object = new Thing();
    for (const entry of entries) {
      const isMember = entry.type === "Property" || entry.type === "MethodDefinition";
      if (!isMember || entry.kind === "set") continue;
      const key = this.key(entry.key, entry.computed, context);
      const value = this.evaluate(entry.value, context);
      setMember(object, key, entry.kind === "get" ? accessor(value) : value);
    }
    return object;
  }

  private createClass({ body }: Class, context: Context): Thing {
    const prototype = this.createObject(body.body, context);
    const made = prototype.members.get("constructor") ?? new Thing(1, { call: () => undefined });
    setMember(made, "prototype", prototype);
    return made as Thing;
  }

  private holds(condition: Value, ifUnknown = true): boolean {
    return condition === UNKNOWN ? (this.unknown(), ifUnknown) : Boolean(condition);
  }

  private unknown(): Value {
    this.board.guess();
    return UNKNOWN;
  }

  private step(): void {
    if (++this.steps > MOST_STEPS) throw new Abandoned();
  }
}
