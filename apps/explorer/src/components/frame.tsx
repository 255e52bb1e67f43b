import type { ReactElement } from 'react';
import type { Session } from '../session/session.js';
import { clip, fit, lineWidth, span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { theme } from '../text/style.js';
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
  /** Leaves the sides out, so that the text can be selected with the mouse. */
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
  const body = Array.from({ length: room.height }, (_, row): Line => {
    const line = lines[row] ?? [];
    return open ? line : [span('│ ', style), ...fit(line, room.width), span(' │', style)];
  });
  const heading = title.map((part) =>
    part.style ? part : span(part.text, focused ? theme.heading : theme.strong),
  );
  return (
    <Rows
      width={width}
      lines={[
        edge(open ? '──' : '╭╮', heading, corner, width, style),
        ...body,
        edge(open ? '──' : '╰╯', [], note, width, style),
      ]}
    />
  );
}
