// @ts-check
const kind = /** @type {HTMLSelectElement} */ (document.getElementById("kind"));
const search = /** @type {HTMLInputElement} */ (document.getElementById("search"));
const shown = /** @type {HTMLOutputElement} */ (document.getElementById("shown"));
const records = Array.from(document.querySelectorAll("article"));
/** @type {string[] | undefined} */
let texts;

/** Search ignores case and accents. @param {string} text @returns {string} */
function plain(text) {
  return text.toLowerCase().normalize("NFD").replace(/[\u0300-\u036f]/g, "").replace(/ł/g, "l");
}

/** @returns {void} */
function filter() {
  const words = plain(search.value).split(/\s+/).filter(Boolean);
  if (words.length) texts ??= records.map((record) => plain(record.textContent ?? ""));
  records.forEach((record, index) => {
    const isOfKind = !kind.value || (record.dataset.reasons ?? "").split(" ").includes(kind.value);
    record.hidden = !isOfKind || !words.every((word) => texts?.[index].includes(word));
  });
  shown.value = String(records.filter((record) => !record.hidden).length);
}

kind.addEventListener("change", filter);
search.addEventListener("input", filter);
search.form?.addEventListener("submit", (event) => event.preventDefault());
for (const link of document.querySelectorAll('a[href="#records"]')) {
  link.addEventListener("click", () => {
    kind.value = link.getAttribute("data-reason") ?? "";
    filter();
  });
}
