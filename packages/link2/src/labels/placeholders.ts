/** `{{name}}` or `%{name}`. i18next's `{{- name}}` means the same here, since labels are escaped later. */
const PLACEHOLDER = /\{\{-?\s*([^\s{}]+)\s*\}\}|%\{([^\s{}]+)\}/g;

export function placeholdersOf(text: string): string[] {
  return Array.from(text.matchAll(PLACEHOLDER), ([, curly, percent]) => `${curly ?? percent}`);
}

/** Fills a text in one pass, so that no value is read as a template. A placeholder with no value stays. */
export function fill(text: string, valueFor: (name: string) => string | undefined): string {
  return text.replace(PLACEHOLDER, (placeholder, curly, percent) => valueFor(curly ?? percent) ?? placeholder);
}
