// @ts-check
const records = Array.from(document.querySelectorAll("article"));
const kind = /** @type {HTMLSelectElement} */ (document.getElementById("kind"));
const search = /** @type {HTMLInputElement} */ (document.getElementById("search"));
const hide = /** @type {HTMLInputElement} */ (document.getElementById("hide"));
const shown = /** @type {HTMLOutputElement} */ (document.getElementById("shown"));
const left = /** @type {HTMLOutputElement} */ (document.getElementById("left"));
const ticks = records.map((record) => /** @type {HTMLInputElement} */ (record.querySelector("input")));
// Each tick has a key of its own, so that two open windows do not overwrite each other.
const prefix = `bnus:${document.body.dataset.conversion}:`;
const steps = /** @type {HTMLInputElement[]} */ (Array.from(document.querySelectorAll("input[data-step]")));
/** @type {string[] | undefined} */
let texts;

/** Search ignores case and accents. @param {string} text @returns {string} */
function plain(text) {
  return text.toLowerCase().normalize("NFD").replace(/[\u0300-\u036f]/g, "").replace(/ł/g, "l");
}

/** @param {(store: Storage) => void} use @returns {void} */
function withStore(use) {
  try {
    use(localStorage);
  } catch {
    document.getElementById("unsaved")?.removeAttribute("hidden");
  }
}

/** @param {string | number} name @param {HTMLInputElement} box @returns {void} */
function save(name, box) {
  withStore((store) => (box.checked ? store.setItem(prefix + name, "1") : store.removeItem(prefix + name)));
}

/** @returns {void} */
function restore() {
  withStore((store) => {
    ticks.forEach((tick, index) => (tick.checked = store.getItem(prefix + index) !== null));
    hide.checked = store.getItem(`${prefix}hide`) !== null;
  });
  filter();
}

/** @returns {void} */
function filter() {
  const words = plain(search.value).split(/\s+/).filter(Boolean);
  if (words.length) texts ??= records.map((record) => plain(record.textContent ?? ""));
  records.forEach((record, index) => {
    const isOfKind = !kind.value || (record.dataset.reasons ?? "").split(" ").includes(kind.value);
    const isFound = words.every((word) => texts?.[index].includes(word));
    record.classList.toggle("done", ticks[index].checked);
    record.hidden = !isOfKind || !isFound || (hide.checked && ticks[index].checked);
  });
  shown.value = String(records.filter((record) => !record.hidden).length);
  left.value = String(ticks.filter((tick) => !tick.checked).length);
}

/** A record that has just been hidden hands the keyboard on. @param {number} index @returns {void} */
function focusNear(index) {
  const isShown = (/** @type {HTMLInputElement} */ tick) => !tick.closest("article")?.hidden;
  (ticks.slice(index).find(isShown) ?? ticks.slice(0, index).reverse().find(isShown) ?? hide).focus();
}

/** @returns {void} */
function restoreSteps() {
  withStore((store) => {
    for (const step of steps) step.checked = store.getItem(prefix + step.dataset.step) !== null;
  });
}

if (steps.length) {
  for (const step of steps) step.addEventListener("change", () => save(step.dataset.step ?? "", step));
  window.addEventListener("storage", restoreSteps);
  restoreSteps();
}

if (records.length) {
  ticks.forEach((tick, index) =>
    tick.addEventListener("change", () => {
      save(index, tick);
      filter();
      if (records[index].hidden) focusNear(index);
    }),
  );
  hide.addEventListener("change", () => {
    save("hide", hide);
    filter();
  });
  kind.addEventListener("change", filter);
  search.addEventListener("input", filter);
  search.form?.addEventListener("submit", (event) => event.preventDefault());
  for (const link of document.querySelectorAll("a[data-reason]")) {
    link.addEventListener("click", () => {
      kind.value = link.getAttribute("data-reason") ?? "";
      filter();
    });
  }
  window.addEventListener("storage", restore);
  restore();
}
