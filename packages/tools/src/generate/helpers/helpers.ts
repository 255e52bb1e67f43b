import { Module } from '../files/module.js';
import type { Helper } from './helper.js';
import { PAGING_HELPERS } from './paging-helpers.js';
import { SERVER_HELPERS } from './server-helpers.js';
import { STYLE_HELPERS } from './style-helpers.js';
import { XML_HELPERS } from './xml-helpers.js';

export type HelperName =
  | keyof typeof PAGING_HELPERS
  | keyof typeof SERVER_HELPERS
  | keyof typeof STYLE_HELPERS
  | keyof typeof XML_HELPERS;

const FILES = Object.entries<Record<string, Helper>>({
  paging: PAGING_HELPERS,
  servers: SERVER_HELPERS,
  styles: STYLE_HELPERS,
  xml: XML_HELPERS,
});

/** The functions that an SDK's methods share. It gets only those that it uses. */
export class Helpers {
  readonly #used = new Set<string>();

  /** Imports a helper into a module, and gives its name. */
  use(module: Module, name: HelperName): string {
    for (const [path, helpers] of FILES) {
      if (!(name in helpers)) continue;
      module.import(name, path);
      const reached = new Set<string>([name]);
      for (const each of reached) {
        this.#used.add(each);
        for (const needed of helpers[each]?.needs ?? []) reached.add(needed);
      }
    }
    return name;
  }

  modules(): Module[] {
    return FILES.flatMap(([path, helpers]) => {
      const module = new Module(path);
      // A module imports only the names that its code has.
      module.fromCore('PagingError', 'RequestError', 'part', 'preEncoded');
      module.typeFromCore('ClientOptions', 'EthelResponse', 'Middleware');
      for (const [name, { code }] of Object.entries(helpers))
        if (this.#used.has(name)) module.statements.push(code);
      return module.statements.length > 0 ? module : [];
    });
  }
}
