import { Box, useStdin } from 'ink';
import { useLayoutEffect, useSyncExternalStore } from 'react';
import type { ReactElement } from 'react';
import { readKeys } from '../input/keys.js';
import { press } from '../keymap/keymap.js';
import type { Session } from '../session/session.js';
import { span } from '../text/line.js';
import { footerLines } from './footer-lines.js';
import { Header } from './header.js';
import { Panes } from './panes.js';
import { Rows } from './rows.js';
import { SheetView } from './sheet-view.js';

export function App({ session }: { session: Session }): ReactElement {
  const { stdin } = useStdin();
  useLayoutEffect(() => readKeys(stdin, (key) => press(session, key)), [stdin, session]);
  useSyncExternalStore(session.changes.subscribe, session.changes.version);

  const { columns: width, rows } = session.host.size;
  if (width < 24 || rows < 8) return <Rows width={width} lines={[[span('Too small. q quits.')]]} />;
  const footer = footerLines(session, width);
  const height = rows - 1 - footer.length;
  return (
    <Box flexDirection="column" width={width}>
      <Header session={session} width={width} />
      <Box height={height}>
        <Panes session={session} width={width} height={height} />
        {session.sheet && <SheetView sheet={session.sheet} width={width} height={height} />}
      </Box>
      <Rows width={width} lines={footer} />
    </Box>
  );
}
