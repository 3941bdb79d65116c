import type { ToolCall, ToolReply, Tools } from "../../messages.js";
import { scriptUrl } from "./dom.js";

/** Calls the functions of the tools' worker. */
export class Toolbox {
  private readonly worker: Worker;
  private readonly waiting = new Map<number, (result: never) => void>();
  private calls = 0;

  constructor(script: string) {
    this.worker = new Worker(scriptUrl(script));
    this.worker.onmessage = ({ data: [id, result] }: MessageEvent<ToolReply>) => {
      this.waiting.get(id)!(result as never);
      this.waiting.delete(id);
    };
  }

  call<Name extends keyof Tools>(
    name: Name,
    argument: Parameters<Tools[Name]>[0],
  ): Promise<Awaited<ReturnType<Tools[Name]>>> {
    const id = ++this.calls;
    this.worker.postMessage([id, name, argument] satisfies ToolCall);
    return new Promise((resolve) => this.waiting.set(id, resolve));
  }
}
