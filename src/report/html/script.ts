/** The page's only script: it searches the allocation, and unfolds details for printing. The page is whole without it. */
export const SCRIPT = String.raw`
const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const search = document.getElementById("search");
const found = document.getElementById("found");
const rows = [...document.querySelectorAll(".allocation tbody tr")];
let texts;
search.parentElement.hidden = false;
search.addEventListener("input", () => {
  texts ??= rows.map((row) => fold([...row.cells].map((cell) => cell.textContent).join(" ")));
  const words = fold(search.value).split(/\s+/).filter(Boolean);
  let shown = 0;
  rows.forEach((row, index) => {
    row.hidden = !words.every((word) => texts[index].includes(word));
    if (!row.hidden) shown++;
  });
  found.textContent = words.length === 0 ? "" : shown === 0 ? "Nobody matches." : "Showing " + shown + " of " + rows.length + ".";
});
addEventListener("beforeprint", () => {
  for (const details of document.querySelectorAll("details:not(.long)")) details.open = true;
});
`;
