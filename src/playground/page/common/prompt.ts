/** Hears each line that is typed below a console. The arrow keys bring back earlier ones. */
export function watchPrompt(prompt: HTMLInputElement, onLine: (line: string) => void): void {
  const history: string[] = [];
  let position = 0;
  prompt.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "Enter" && prompt.value.trim()) {
      onLine(prompt.value);
      position = history.push(prompt.value);
    } else if (event.key === "ArrowUp" && position > 0) position--;
    else if (event.key === "ArrowDown" && position < history.length) position++;
    else return;
    event.preventDefault();
    prompt.value = history[position] ?? "";
  });
}
