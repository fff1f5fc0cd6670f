// The routes page's script and style. The page works without the script.

/** Filters as one types, and asks the server about a path, since only the server can run the constraints. */
export const SCRIPT: string = `
const [filter, path, trial, count] = ["filter", "path", "trial", "count"].map((id) => document.getElementById(id));
const rows = [...document.querySelectorAll("tbody tr")];

filter.addEventListener("input", () => {
  const words = filter.value.toLowerCase().split(/\\s+/);
  for (const row of rows) row.hidden = !words.every((word) => row.dataset.words.includes(word));
  const shown = rows.filter((row) => !row.hidden).length;
  count.textContent = shown === rows.length ? shown : shown + " of " + rows.length;
});

path.addEventListener("input", async () => {
  const typed = path.value;
  const response = await fetch("?" + new URLSearchParams({ path: typed, only: "trial" })).catch(() => undefined);
  const markup = response?.ok ? await response.text() : '<p class="problem">The server gave no answer.</p>';
  if (typed !== path.value) return;
  trial.innerHTML = markup;
  const matched = [...trial.querySelectorAll("a")].map((link) => link.hash);
  for (const row of rows) row.classList.toggle("matched", matched.includes("#" + row.id));
});
`;

export const STYLE: string = `
:root { color-scheme: light dark; --text: #1f2328; --faint: #59636e; --paper: #fff; --line: #d1d9e0; --accent: #0550ae; --mark: #fff3bf; --problem: #b3261e; }
@media (prefers-color-scheme: dark) {
  :root { --text: #e6edf3; --faint: #a3adb8; --paper: #0d1117; --line: #30363d; --accent: #79c0ff; --mark: #3a3113; --problem: #ff9a8f; }
}
* { box-sizing: border-box; }
body { max-width: 90rem; margin: 0 auto; padding: 1.25rem 1.5rem; font: 15px/1.5 system-ui, sans-serif; color: var(--text); background: var(--paper); }
h1 { margin: 0 0 0.75rem; font-size: 1.5rem; }
small, span { font-weight: normal; color: var(--faint); }
small { font-size: 1rem; }
a, b { color: var(--accent); }
button { padding: 0.45rem 1rem; border: 1px solid var(--faint); border-radius: 6px; font: inherit; color: inherit; background: none; }
form { display: flex; align-items: end; flex-wrap: wrap; gap: 0.75rem 1rem; }
label { flex: 1 1 16rem; font-weight: 600; }
input, td, #trial { font: 13px/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace; }
input { width: 100%; margin-top: 0.25rem; padding: 0.5rem 0.625rem; border: 1px solid var(--faint); border-radius: 6px; color: inherit; background: none; }
#trial { margin: 0.75rem 0; overflow-wrap: anywhere; }
#trial p { margin: 0; padding: 0.25rem 0.625rem; background: var(--mark); }
#trial b { display: inline-block; min-width: 10ch; }
#trial .problem { white-space: pre-wrap; color: var(--problem); background: none; }
.scroller { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.3rem 0.625rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; white-space: nowrap; }
td:nth-child(4) { white-space: normal; }
.matched { background: var(--mark); }
:target { outline: 2px solid var(--accent); outline-offset: -2px; }
@media (max-width: 48rem) {
  body { padding: 1rem 0.75rem; }
  thead, td:empty { display: none; }
  table, tbody { display: block; }
  tr:not([hidden]) { display: flex; flex-wrap: wrap; gap: 0 1ch; padding: 0.4rem 0; border-bottom: 1px solid var(--line); }
  td { min-width: 0; padding: 0; border: 0; white-space: normal; overflow-wrap: anywhere; }
  td:first-child, td:nth-child(4) { flex-basis: 100%; }
}
`;
