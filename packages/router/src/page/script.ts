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
