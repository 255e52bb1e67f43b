import type { Helper } from './helper.js';
import { DOTTED_NAMES } from './xml/dotted-names.js';
import { PAGES } from './xml/pages.js';
import { PARSE } from './xml/parse.js';
import { READ } from './xml/read.js';
import { SHAPE } from './xml/shape.js';

/** The parts of an SDK's `xml.ts`. */
export const XML_HELPERS = {
  XmlShape: SHAPE,
  parseXml: PARSE,
  readXml: READ,
  xmlPages: PAGES,
  dottedNames: DOTTED_NAMES,
} satisfies Record<string, Helper>;
