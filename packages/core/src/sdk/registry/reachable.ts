import { DeclarationError } from '../../http/errors/errors.js';
import { matchTemplate } from '../../http/path/match.js';
import { isUrl } from '../../http/path/template.js';
import { classInfo, linkTarget } from './class-info.js';
import type { AnyClass } from './declarations.js';

/** The client's class and every endpoint class that its links reach. */
function reachableClasses(Client: AnyClass): Set<AnyClass> {
  const classes = new Set([Client]);
  for (const Class of classes) {
    const info = classInfo(Class);
    for (const member of info.members.values()) {
      if (member.kind !== 'operation') classes.add(linkTarget(info, member));
    }
  }
  return classes;
}

/** The reachable class whose path matches most literally, with the values of its variables. */
export function classAt(
  Client: AnyClass,
  path: string,
): { Class: AnyClass; params: Record<string, string> } | undefined {
  const [best, second] = [...reachableClasses(Client)]
    .flatMap((Class) => {
      const template = classInfo(Class).path;
      const match =
        template !== undefined && isUrl(template) === isUrl(path) && matchTemplate(template, path);
      return match ? [{ Class, ...match }] : [];
    })
    .sort((a, b) => b.rank.localeCompare(a.rank));
  if (best && best.rank === second?.rank) {
    throw new DeclarationError(`${best.Class.name} and ${second.Class.name} both match ${path}`, {
      hint: 'Give them different paths, or choose one with at(Class).',
    });
  }
  return best;
}
