import { Box, Text } from 'ink';
import type { ReactElement } from 'react';
import type { Session } from '../session/session.js';
import { clip, lineWidth, span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { styled, theme } from '../text/style.js';
import type { Style } from '../text/style.js';
import { Rows } from './rows.js';

export interface Size {
  width: number;
  height: number;
}

export interface PaneProps extends Size {
  session: Session;
  focused: boolean;
}

interface FrameProps extends Size {
  title: Line;
  /** Set in the top edge, at the right. */
  corner?: Line;
  /** Set in the bottom edge, at the right. */
  note?: Line;
  lines: Line[];
  focused: boolean;
  /** Leaves out the side borders, so that the text can be selected with the mouse. */
  open?: boolean;
}

/** The room inside a frame. */
export function inside({ width, height }: Size): Size {
  return { width: width - 4, height: height - 2 };
}

function edge(ends: string, left: Line, right: Line, width: number, style: Style): Line {
  const label = (line: Line, room: number): Line =>
    lineWidth(line) > 0 && room > 3 ? [span(' '), ...clip(line, room - 2), span(' ')] : [];
  const end = label(right, width - 4);
  const start = label(left, width - 4 - lineWidth(end));
  const rule = '─'.repeat(Math.max(0, width - 4 - lineWidth([...start, ...end])));
  return [
    span(`${ends[0]}─`, style),
    ...start,
    span(rule, style),
    ...end,
    span(`─${ends[1]}`, style),
  ];
}

/** A pane's border, with its title set in it. */
export function Frame(props: FrameProps): ReactElement {
  const { title, corner = [], note = [], lines, width, focused, open } = props;
  const room = inside(props);
  const style = focused ? theme.accent : theme.faint;
  const body = Array.from({ length: room.height }, (_, row): Line => lines[row] ?? []);
  const side = (text: string): ReactElement => (
    <Text>{body.map(() => styled(text, style)).join('\n')}</Text>
  );
  const heading = title.map((part) =>
    part.style ? part : span(part.text, focused ? theme.heading : theme.strong),
  );
  // ink takes far longer over a line that is not ASCII, so the sides are kept out of the lines.
  return (
    <Box flexDirection="column" flexShrink={0} width={width}>
      <Rows width={width} lines={[edge(open ? '──' : '╭╮', heading, corner, width, style)]} />
      <Box>
        {!open && side('│ ')}
        <Rows width={open ? width : room.width} lines={body} />
        {!open && side(' │')}
      </Box>
      <Rows width={width} lines={[edge(open ? '──' : '╰╯', [], note, width, style)]} />
    </Box>
  );
}
