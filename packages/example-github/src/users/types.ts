/** The owner of a gist, or the author of a comment or commit. */
export interface Account {
  login: string;
  id: number;
  node_id: string;
  /** `User`, `Organization` or `Bot`. */
  type: string;
  site_admin: boolean;
  url: string;
  html_url: string;
  avatar_url: string;
}
