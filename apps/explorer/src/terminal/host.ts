/** What the explorer needs of the place it runs in. */
export interface Host {
  readonly size: { columns: number; rows: number };
  /** Puts text on the clipboard. */
  copy(text: string): void;
  /** Opens a file in the user's editor, and waits until they are done. */
  edit(file: string, line?: number): Promise<void>;
  /** Stops the process, as Ctrl+Z does elsewhere. */
  suspend(): void;
  redraw(): void;
  quit(code?: number): void;
}
