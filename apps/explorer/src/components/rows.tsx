import { Box, Text } from 'ink';
import type { ReactElement } from 'react';
import { fit, toAnsi } from '../text/line.js';
import type { Line } from '../text/line.js';

interface RowsProps {
  lines: Line[];
  width: number;
}

/** Lines made exactly `width` cells wide. All text reaches the screen through here, escaped. */
export function Rows({ lines, width }: RowsProps): ReactElement {
  return (
    <Box flexDirection="column" flexShrink={0} width={width}>
      {lines.map((line, row) => (
        <Text key={row}>{toAnsi(fit(line, width))}</Text>
      ))}
    </Box>
  );
}
