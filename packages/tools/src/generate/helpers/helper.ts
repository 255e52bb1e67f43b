/** A declaration that an SDK gets only if it uses it. */
export interface Helper {
  code: string;
  /** The helpers of its file that it uses. */
  needs?: string[];
}
