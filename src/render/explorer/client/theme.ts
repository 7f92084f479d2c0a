import type { Themed } from '../explorer-data.js';

const SYSTEM_IS_LIGHT = matchMedia('(prefers-color-scheme: light)');

export function currentTheme(): keyof Themed {
  const chosen = document.documentElement.dataset.theme;
  return chosen === 'light' || (!chosen && SYSTEM_IS_LIGHT.matches) ? 'light' : 'dark';
}

export function inTheme(colour: Themed): string {
  return colour[currentTheme()];
}

export function onThemeChange(listener: () => void): void {
  SYSTEM_IS_LIGHT.addEventListener('change', listener);
  new MutationObserver(listener).observe(document.documentElement, { attributeFilter: ['data-theme'] });
}

export function tinted(target: HTMLElement, { light, dark }: Themed): HTMLElement {
  target.style.setProperty('--colour', `light-dark(${light}, ${dark})`);
  return target;
}
