import type { PseudoTerminal } from '../apps/cli/src/fixtures/pseudo-terminal.js';
import { launchChromium } from '../packages/test-support/src/chromium.js';

type Emulator = PseudoTerminal['emulator'];
type Cell = ReturnType<Emulator['buffer']['active']['getNullCell']>;

const [PAPER, INK] = ['#16181d', '#d7dae0'];
const PALETTE = [PAPER, '#f07178', '#98c379', '#e5c07b', '#61afef', '#c792ea', '#56c6d2', INK];

function cellHtml(cell: Cell): string {
  const colour = cell.isFgDefault() ? INK : PALETTE[cell.getFgColor() % 8];
  const style = [
    cell.isInverse() ? `color:${PAPER};background:${colour}` : `color:${colour}`,
    `width:${cell.getWidth() * 9}px`,
    cell.isBold() && 'font-weight:bold',
    cell.isDim() && 'opacity:.55',
    cell.isUnderline() && 'text-decoration:underline',
  ];
  const text = cell.getChars().replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<span style="${style.filter(Boolean).join(';')}">${text}</span>`;
}

/** Saves an emulator's screen, cell for cell, as a PNG. */
export async function photograph(emulator: Emulator, path: string): Promise<void> {
  const rows = Array.from({ length: emulator.rows }, (_, row) => {
    const line = emulator.buffer.active.getLine(row);
    const cells = Array.from({ length: emulator.cols }, (__, column) => line?.getCell(column));
    return `<div>${cells.map((cell) => (cell ? cellHtml(cell) : '')).join('')}</div>`;
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ deviceScaleFactor: 2 });
    await page.setContent(`<style>
      main { display: inline-block; padding: 14px; border-radius: 10px; background: ${PAPER};
        font: 15px/18px 'DejaVu Sans Mono', Menlo, monospace; white-space: pre }
      div { display: flex; height: 18px }
    </style><main>${rows.join('')}</main>`);
    await page.locator('main').screenshot({ path, omitBackground: true });
  } finally {
    await browser.close();
  }
}
