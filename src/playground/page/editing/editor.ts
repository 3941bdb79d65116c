import { javascript } from "@codemirror/lang-javascript";
import { lintGutter, setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, lineNumbers, placeholder } from "@codemirror/view";
import { basicSetup, minimalSetup } from "codemirror";
import type { Remark } from "../../remarks.js";

const labelled = (label: string): Extension =>
  EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" });

// Neither binds Tab, so the keyboard can always leave.
export const forCode = (label: string): Extension => [
  basicSetup,
  javascript(),
  EditorView.lineWrapping,
  labelled(label),
];
export const FOR_TABLE = [
  minimalSetup,
  lineNumbers(),
  placeholder("Paste the maker's pin table here: CSV, Markdown or aligned text."),
  labelled("Pin table"),
];

export class Editor {
  private readonly view: EditorView;
  private readonly extensions: Extension;

  constructor(parent: HTMLElement, kind: Extension, onEdit: () => void) {
    const listener = EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit());
    this.extensions = [lintGutter(), kind, listener];
    this.view = new EditorView({ parent });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Starts on another text, with nothing to undo. */
  open(doc: string): void {
    this.view.setState(EditorState.create({ doc, extensions: this.extensions }));
  }

  /** An edit, which can be undone. */
  replace(insert: string): void {
    if (insert === this.text) return;
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  mark(remarks: Remark[]): void {
    const diagnostics = remarks.flatMap(({ kind, text: message, line }): Diagnostic[] => {
      if (line === undefined) return [];
      const severity = kind === "error" ? "error" : "warning";
      return [{ ...this.rangeOf(line), severity, message }];
    });
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  goTo(line: number): void {
    this.view.dispatch({ selection: { anchor: this.rangeOf(line).from }, scrollIntoView: true });
    this.view.focus();
  }

  destroy(): void {
    this.view.destroy();
  }

  private rangeOf(line: number): { from: number; to: number } {
    const { doc } = this.view.state;
    const { text, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
    return { from: to - text.trimStart().length, to };
  }
}
