import { byId } from './dom.js';

/** The page starts in the system's theme, and its button switches to the other. */
export function enableThemeButton(): void {
  const { style } = document.documentElement;
  byId('theme').addEventListener('click', () => {
    const isDark = style.colorScheme
      ? style.colorScheme === 'dark'
      : matchMedia('(prefers-color-scheme: dark)').matches;
    style.colorScheme = isDark ? 'light' : 'dark';
  });
}
