/** Where a page's arrows can lead. */
export interface Ways {
  toClass(name: string): void;
  /** Opens an operation's form. */
  toOperation(name: string): void;
}
