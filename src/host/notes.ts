/** Hears what the user should know. */
export interface Notes {
  tell(line: string): void;
  warn(line: string): void;
}
