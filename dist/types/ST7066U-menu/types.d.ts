/** The entry `""` of a menu. What `graphical_menu` takes for fonts, colours and places is ignored. */
export interface MenuOptions {
    title?: string;
    /** Adds a first item, `< Back`, that calls this. */
    back?(): void;
    /** The number of the chosen item, from 0. The menu keeps it up to date. */
    selected?: number;
    [forGraphics: string]: unknown;
}
/** A number that is edited, a boolean that is switched, or anything else that is only shown. */
export interface Setting<Value = unknown> {
    value?: Value;
    min?: number;
    max?: number;
    step?: number;
    /** Past one limit, the number goes on at the other. */
    wrap?: boolean;
    format?(value: Value): string | number;
    onchange?(value: Value): void;
}
/** The items by their labels. One that is `undefined` does nothing. */
export interface Items {
    ""?: MenuOptions;
    [label: string]: (() => void) | Setting<any> | MenuOptions | undefined;
}
export interface Menu {
    draw(): void;
    /** Chooses another item, further down if positive. While a number is edited, positive lowers it. */
    move(steps: number): void;
    /** Calls the chosen action, switches the boolean, or starts or ends the editing of the number. */
    select(): void;
    /** The setting that is being edited, if any. */
    readonly selectEdit?: Setting<number>;
}
