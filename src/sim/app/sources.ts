import type { AnyNode } from "acorn";
import { ancestor } from "acorn-walk";
import { placeIn, type Place, type Source } from "../../host/source.js";
import { lineAt, tryParse } from "../../host/syntax.js";

/** Whether a member's value is handed on or stored, and not called, tested or assigned to. */
function isHandedOn(member: AnyNode, parent: AnyNode): boolean {
  const takers = ["arguments", "elements", "right", "init", "value", "argument"] as const;
  return (
    !/^(Binary|Unary)/.test(parent.type) &&
    takers.some((key) => key in parent && [parent[key as never]].flat().includes(member as never))
  );
}

/** The texts that the user wrote, to look up what a run alone does not tell. */
export class Sources {
  private readonly byFile = new Map<string, Source>();

  add(source: Source): void {
    this.byFile.set(source.file, source);
  }

  includes(text: string): boolean {
    return [...this.byFile.values()].some((source) => source.text.includes(text));
  }

  /** The text that runs for a line of the user's. */
  textAt({ file, line }: Partial<Place>): string {
    return [...this.byFile.values()]
      .flatMap((source) =>
        source.text.split("\n").filter((_, n) => {
          const place = placeIn(source, n + 1);
          return place && place.file === file && place.line === line;
        }),
      )
      .join("\n");
  }

  /** Where a method of this name is first taken from its object, as in `setTimeout(lcd.off, 100)`. */
  whereHandedOn(name: string): Place | undefined {
    const places: (Place | undefined)[] = [];
    for (const source of this.byFile.values()) {
      const program = tryParse(source.text);
      if (!program) continue;
      ancestor(program, {
        MemberExpression(member, _, ancestors) {
          const isNamed = "name" in member.property && member.property.name === name;
          if (isNamed && isHandedOn(member, ancestors.at(-2) as AnyNode))
            places.push(placeIn(source, lineAt(source.text, member.end)));
        },
      });
    }
    return places.find(Boolean);
  }
}
