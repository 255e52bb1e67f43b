import { number } from './report.js';

const WIDTH = 720;
const LEFT = 132;
const TOP = 68;
const ROW = 28;

export interface Bar {
  label: string;
  value: number;
  kind: 'ours' | 'peer' | 'reference';
}

/** A bar chart as SVG, for light and dark pages. Its texts come from this package alone. */
export function barChart(title: string, subtitle: string, bars: Bar[]): string {
  const scale = (WIDTH - LEFT - 84) / Math.max(...bars.map(({ value }) => value));
  const height = TOP + bars.length * ROW + 12;
  const rows = bars
    .toSorted((a, b) => b.value - a.value)
    .map(({ label, value, kind }, index) => {
      const y = TOP + index * ROW;
      const length = Math.round(value * scale);
      return `<g class="${kind}"><text x="${LEFT - 10}" y="${y + 15}" text-anchor="end">${label}</text><rect x="${LEFT}" y="${y}" width="${length}" height="20" rx="3"/><text x="${LEFT + length + 8}" y="${y + 15}">${number(value)}</text></g>`;
    });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${title}">
<style>
text { font: 13px system-ui, sans-serif; fill: #1f2328 } .page { fill: #fff }
.title { font-size: 16px; font-weight: 600 } .note { fill: #59636e }
.ours text { font-weight: 700 } .ours rect { fill: #2563eb } .peer rect { fill: #8c959f } .reference rect { fill: #d1d9e0 }
@media (prefers-color-scheme: dark) { text { fill: #e6edf3 } .page { fill: #0d1117 } .note { fill: #9198a1 } .ours rect { fill: #4d8dff } .reference rect { fill: #3d444d } }
</style>
<rect class="page" width="100%" height="100%" rx="8"/>
<text class="title" x="20" y="30">${title}</text>
<text class="note" x="20" y="50">${subtitle}</text>
${rows.join('\n')}
</svg>
`;
}
