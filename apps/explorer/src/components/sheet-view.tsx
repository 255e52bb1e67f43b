import { Box } from 'ink';
import type { ReactElement } from 'react';
import type { Sheet } from '../session/overlays.js';
import { span } from '../text/line.js';
import { theme } from '../text/style.js';
import { Frame, inside } from './frame.js';
import type { Size } from './frame.js';

/**
 * A sheet over the bottom of the screen. It covers whole rows, so it never halves a wide character.
 */
export function SheetView({ sheet, ...room }: Size & { sheet: Sheet }): ReactElement {
  const width = sheet.open ? room.width : inside(room).width;
  const most = inside(room).height;
  const rows = Math.max(1, Math.min(sheet.rowCount(width, most), most));
  const lines = sheet.lines(width, rows);
  return (
    <Box position="absolute" marginTop={room.height - rows - 2}>
      <Frame
        focused
        open={sheet.open}
        width={room.width}
        height={rows + 2}
        title={[span(sheet.title)]}
        note={[span(sheet.note?.() ?? '', theme.faint)]}
        lines={lines}
      />
    </Box>
  );
}
