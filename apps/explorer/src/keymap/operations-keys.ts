import type { Binding } from '../session/overlays.js';
import type { Session } from '../session/session.js';
import { scrollKeys } from '../sheets/scroll-keys.js';

export function operationsKeys(session: Session): Binding[] {
  const { tree, form } = session;
  const open = (): void => session.openForm();
  return [
    ...(form
      ? [{ keys: ['enter', 'right', 'l'], hint: ['enter', 'open'], run: open } satisfies Binding]
      : []),
    {
      keys: ['enter', 'space'],
      hint: form ? undefined : ['enter', 'fold'],
      run: () => tree.toggle(),
    },
    { keys: ['left', 'h'], run: () => tree.fold() },
    { keys: ['right', 'l'], run: () => tree.unfold() },
    { keys: ['-', '+', '='], run: (key) => tree.foldAll(key === '-') },
    ...scrollKeys(tree.list),
  ];
}
