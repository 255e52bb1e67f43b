export { cookies } from './cookies.js';
export type { CookieJar } from './cookies.js';
