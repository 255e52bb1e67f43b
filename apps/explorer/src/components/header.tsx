import type { ReactElement } from 'react';
import type { Session } from '../session/session.js';
import { span, spread } from '../text/line.js';
import { theme } from '../text/style.js';
import { Rows } from './rows.js';

export function Header({ session, width }: { session: Session; width: number }): ReactElement {
  const { sdk, environment, baseUrl, client } = session.project;
  const left = [
    span(' Ethel ', { ...theme.heading, ...theme.cursor }),
    span(` ${sdk.model.client} `, theme.strong),
    span(environment === undefined ? '' : `${environment} `, theme.keyword),
    client ? span(baseUrl, theme.faint) : span('no client', theme.bad),
  ];
  const right = session.yes ? [span('sends without asking ', theme.warning)] : [];
  return <Rows width={width} lines={[spread(left, right, width)]} />;
}
