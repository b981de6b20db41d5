const plain = text => text.toLowerCase().replace(/\u064a/g, "\u06cc").replace(/\u0643/g, "\u06a9")
  .replace(/[\u06f0-\u06f9]/g, digit => digit.charCodeAt(0) - 0x6f0).replace(/[\u200c-\u200f,\u202f]/g, "");
const number = text => parseFloat((plain(text).replace("/", ".").match(/-?[\d.]+/) || [])[0]);
for (const box of document.querySelectorAll("input[type=search]")) {
  const table = box.parentNode.querySelector("table"), rows = [...table.tBodies[0].rows];
  const headings = [...table.tHead.rows[0].cells];
  box.oninput = () => rows.forEach(row => row.hidden = !plain(row.cells[0].textContent).includes(plain(box.value)));
  headings.forEach((heading, column) => heading.onclick = () => {
    const way = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    headings.forEach(other => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", way > 0 ? "ascending" : "descending");
    const keys = new Map(rows.map(row => [row, (column ? number : plain)(row.cells[column].textContent)]));
    const order = (a, b) => column ? isNaN(a) - isNaN(b) || way * (a - b) || 0
      : way * a.localeCompare(b, document.documentElement.lang);
    table.tBodies[0].append(...rows.sort((a, b) => order(keys.get(a), keys.get(b))));
  });
}
