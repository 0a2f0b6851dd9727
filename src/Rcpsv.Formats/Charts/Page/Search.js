// Searching and filtering hide the rows that do not match. Folding hides the contents of groups.
const search = byId("search");
const filter = byId("filter");
const plain = text => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
const activities = rows.filter(row => !row.fold);

function applySearch() {
  const words = plain(search.value).split(/\s+/).filter(word => word);
  const isNarrowed = words.length > 0 || filter.value !== "";
  const holdsWords = text => words.every(word => text.includes(word));
  for (const row of rows) {
    row.text ??= plain(`${row.path}${row.label} ${row.key ?? ""} ${row.element.querySelector(".uses").textContent}`);
    row.matches = holdsWords(row.text) && (filter.value === "" || row.element.classList.contains(filter.value));
  }

  const holding = new Set(rows.filter(row => row.matches).flatMap(groupsAround));
  for (const row of rows) {
    (row.fold ?? row.element).hidden = !row.matches && !holding.has(row);
    if (!row.fold) continue;

    // The reader's own folds come back when the search ends.
    if (isNarrowed) row.wasOpen ??= row.fold.open;
    row.fold.open = isNarrowed || (row.wasOpen ?? row.fold.open);
    if (!isNarrowed) row.wasOpen = undefined;
  }
  for (const resource of resources) {
    const isNamed = filter.value === "" && holdsWords(plain(resource.label));
    resource.element.hidden = !isNamed && !resource.rows.some(index => rows[index].matches);
  }

  const count = activities.filter(row => row.matches).length;
  byId("found").textContent = isNarrowed ? `${count} of ${activities.length}` : "";
  if (byId("activities").hidden) packLanes();
  sizeBlocks();
  drawLinks();
}

function clearSearch() {
  search.value = "";
  filter.value = "";
  applySearch();
}

/** Closes the deepest level of groups that is shown, or opens the next. */
function foldLevel(open) {
  const groups = rows.filter(row => row.fold && row.fold.open !== open && isShown(row));
  const depths = groups.map(group => groupsAround(group).length);
  const level = open ? Math.min(...new Set(depths)) : Math.max(...new Set(depths));
  for (const group of groups.filter((_, index) => depths[index] === level)) group.fold.open = open;
  sizeBlocks();
}

// Hundreds of groups may report a toggle at once.
let sizing = 0;
document.addEventListener("toggle", () => {
  cancelAnimationFrame(sizing);
  sizing = requestAnimationFrame(sizeBlocks);
}, true);
