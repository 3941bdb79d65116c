// An app and its modules as syntax trees, with the ways that values take through variables.

import type { AnyNode, AssignmentProperty, Identifier, MemberExpression, Property } from "acorn";
import { lineAt } from "../../host/syntax.js";
import { placeIn, type Source } from "../../host/source.js";
import { isFunction, isVariable, walk } from "../../host/edit.js";
import { literalText } from "../../host/requires.js";
import { parseScript } from "../../host/script.js";

/** Undefined where only the running app knows it. */
export function memberName({ computed, property }: MemberExpression): string | undefined {
  return computed ? literalText(property) : (property as Identifier).name;
}

/** The same for a property of a literal or a pattern. */
export function keyName({ computed, key }: Property | AssignmentProperty): string | undefined {
  return !computed && key.type === "Identifier" ? key.name : literalText(key);
}

/** Whether the value of `child` becomes that of `parent`. */
function passesOn(parent: AnyNode, child: AnyNode): boolean {
  if (parent.type === "ConditionalExpression") return parent.test !== child;
  if (parent.type === "SequenceExpression") return parent.expressions.at(-1) === child;
  if (parent.type === "AssignmentExpression") return parent.right === child;
  return parent.type === "LogicalExpression" || parent.type === "ChainExpression";
}

/** Whether `parent` only looks at the value of `child`, or drops it. */
const ends = (parent: AnyNode, child: AnyNode): boolean =>
  /^(ExpressionStatement|(Unary|Binary|Sequence)Expression)$/.test(parent.type) ||
  ("test" in parent && parent.test === child);

export class Program {
  readonly nodes: AnyNode[] = [];
  private readonly ancestors = new Map<AnyNode, AnyNode[]>();
  private readonly sources = new Map<AnyNode, Source>();
  /** All the mentions of the same variable, by any one of them. */
  private readonly variables = new Map<AnyNode, Identifier[]>();
  /** The same for globals, by name. */
  private readonly globals = new Map<string, Identifier[]>();
  readonly members: MemberExpression[];

  /** The app comes first, since its variables are global. */
  constructor(sources: Source[]) {
    for (const source of sources) {
      const tree = parseScript(source.text, source.file);
      this.sources.set(tree, source);
      walk(tree, (node, ancestors) => {
        this.nodes.push(node);
        this.ancestors.set(node, ancestors);
      });
    }
    this.members = this.nodes.filter((node) => node.type === "MemberExpression");
    this.findVariables();
  }

  parentOf(node: AnyNode): AnyNode {
    return this.ancestors.get(node)![0];
  }

  placeOf(node: AnyNode): string {
    const source = this.sources.get(this.sourceOf(node))!;
    const place = placeIn(source, lineAt(source.text, node.start));
    return place ? `${place.file}:${place.line}` : source.file;
  }

  mentionsOf(variable: Identifier): Identifier[] {
    return this.variables.get(variable)!;
  }

  mentionsOfGlobal(name: string): Identifier[] {
    return this.globals.get(name) ?? [];
  }

  /**
   * What a variable is ever given: an expression, or else the node that sets it in some other way.
   * Nothing for a name of the firmware's.
   */
  valuesOf(variable: Identifier): AnyNode[] {
    const setters = [...this.variables.get(variable)!, ...this.asProperty(variable)];
    return setters.flatMap((mention) => this.valueGivenTo(mention) ?? []);
  }

  /**
   * The expressions through which a value is used, after following it through variables. One that
   * `memberOn` does not explain may take it anywhere.
   */
  usesOf(value: AnyNode): AnyNode[] {
    const uses: AnyNode[] = [];
    const holders = new Set([value]);
    for (const holder of holders) {
      const parent = this.parentOf(holder);
      const target = this.targetOf(parent, holder);
      if (target?.type === "Identifier") {
        const reads = this.variables.get(target)!.filter((each) => !this.isTarget(each));
        [...reads, ...this.asProperty(target)].forEach((read) => holders.add(read));
      } else if (target || !(passesOn(parent, holder) || ends(parent, holder))) {
        if (!this.isTarget(holder)) uses.push(holder);
      }
      if (passesOn(parent, holder)) holders.add(parent);
    }
    return uses;
  }

  /** The access to a member of this value, if that is how it is used. */
  memberOn(value: AnyNode): MemberExpression | undefined {
    const parent = this.parentOf(value);
    return parent.type === "MemberExpression" && parent.object === value ? parent : undefined;
  }

  /** The call of this value, if that is how it is used. */
  callOf(value: AnyNode): (AnyNode & { arguments: AnyNode[] }) | undefined {
    const parent = this.parentOf(value);
    return "callee" in parent && parent.callee === value ? parent : undefined;
  }

  /** Whether this is only written to here. */
  isTarget(node: AnyNode): boolean {
    const parent = this.parentOf(node);
    return (
      (parent.type === "AssignmentExpression" && parent.operator === "=" && parent.left === node) ||
      (node.type === "Identifier" && this.declarerOf(node) !== undefined)
    );
  }

  private targetOf(parent: AnyNode, value: AnyNode): AnyNode | undefined {
    if (parent.type === "VariableDeclarator" && parent.init === value) return parent.id;
    if (parent.type === "AssignmentExpression" && parent.right === value) return parent.left;
  }

  /** A global is also a property of `global`, and of `this` at the top. */
  private asProperty(variable: Identifier): MemberExpression[] {
    if (this.variables.get(variable) !== this.globals.get(variable.name)) return [];
    const roots: AnyNode[] = ["global", "globalThis"].flatMap((name) =>
      this.mentionsOfGlobal(name),
    );
    const isHandedOn = roots.some(
      (root) => !this.memberOn(root) && !ends(this.parentOf(root), root),
    );
    return this.members.filter((member) => {
      const name = memberName(member);
      if (isHandedOn || roots.includes(member.object))
        return (name ?? variable.name) === variable.name;
      return member.object.type === "ThisExpression" && name === variable.name;
    });
  }

  private valueGivenTo(mention: AnyNode): AnyNode | undefined {
    const parent = this.parentOf(mention);
    if (parent.type === "AssignmentExpression" && parent.left === mention)
      return parent.operator === "=" ? parent.right : parent;
    if (parent.type === "UpdateExpression") return parent;
    if (parent.type === "VariableDeclarator" && parent.id === mention) {
      const loop = this.ancestors.get(parent)![1];
      return parent.init ?? (/^For(In|Of)/.test(loop.type) ? loop : undefined);
    }
    if ("id" in parent && parent.id === mention) return parent;
    const isLoopVariable =
      /^For(In|Of)/.test(parent.type) && "left" in parent && parent.left === mention;
    return isLoopVariable || this.declarerOf(mention) || this.patternAround(mention) !== mention
      ? this.sourceOf(mention)
      : undefined;
  }

  private sourceOf(node: AnyNode): AnyNode {
    return this.ancestors.get(node)!.at(-1)!;
  }

  /** The whole pattern that this name is set by, or the name itself. */
  private patternAround(name: AnyNode): AnyNode {
    const [parent, above] = this.ancestors.get(name)!;
    const isInside =
      /^(ArrayPattern|ObjectPattern|RestElement)$/.test(parent.type) ||
      (parent.type === "AssignmentPattern" && parent.left === name) ||
      (parent.type === "Property" && parent.value === name && above.type === "ObjectPattern");
    return isInside ? this.patternAround(parent) : name;
  }

  /** The declaration, function or `catch` that brings this name in here. */
  private declarerOf(name: AnyNode): AnyNode | undefined {
    const pattern = this.patternAround(name);
    const parent = this.parentOf(pattern);
    const declares =
      ("id" in parent && parent.id === pattern) ||
      ("param" in parent && parent.param === pattern) ||
      ("params" in parent && parent.params.some((param) => param === pattern));
    return declares ? parent : undefined;
  }

  /**
   * Only parameters and `var` make a variable of its own here. Taking any other name for the one
   * outside errs on the side of keeping code.
   */
  private scopeOf(name: Identifier): AnyNode | undefined {
    const declarer = this.declarerOf(name);
    if (!declarer) return undefined;
    if (isFunction(declarer) && !("id" in declarer && declarer.id === name)) return declarer;
    const around = this.ancestors.get(declarer)!;
    const scope = around.find(isFunction) ?? around.at(-1)!;
    const [declaration, block, above] = around;
    const isOwn =
      declarer.type === "FunctionDeclaration" ||
      (declaration.type === "VariableDeclaration" &&
        (declaration.kind === "var" || block === scope || above === scope));
    return isOwn && scope !== this.nodes[0] ? scope : undefined;
  }

  private findVariables(): void {
    const names = this.nodes.filter((node) => isVariable(node, this.parentOf(node)));
    const scopes = new Map<AnyNode, Map<string, Identifier[]>>();
    for (const name of names) {
      const scope = this.scopeOf(name);
      if (scope) scopes.set(scope, (scopes.get(scope) ?? new Map()).set(name.name, []));
    }
    for (const name of names) {
      const scope =
        this.ancestors
          .get(name)!
          .map((above) => scopes.get(above))
          .find((variables) => variables?.has(name.name)) ?? this.globals;
      const mentions = scope.get(name.name) ?? [];
      mentions.push(name);
      scope.set(name.name, mentions);
      this.variables.set(name, mentions);
    }
  }
}
