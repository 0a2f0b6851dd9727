// What the buttons, the pointer and the keys do.
function moveTo(place) {
  if (!place) return;
  bringIntoSight(place);
  place.focus({ preventScroll: true });
}

function shownRows() {
  const above = byId("activities").hidden ? [] : rows.filter(isShown);
  return [...above, ...resources.filter(resource => !resource.element.hidden)].map(item => item.element);
}

function stepDown(place, step) {
  const shown = shownRows();
  moveTo(shown[Math.max(0, Math.min(shown.indexOf(place.closest(".row")) + step, shown.length - 1))]);
}

/** In a lane, goes to the next or the last bar. Elsewhere the keys are left to scroll. */
function stepAlong(place, step) {
  const lane = byId("activities").hidden && items.get(place.closest(".row")).lane;
  if (!lane) return false;
  const stops = [place.closest(".row"), ...lane.querySelectorAll(".job:not([hidden])")];
  moveTo(stops[stops.indexOf(place) + step]);
}

/** Zooms around the work that the reader is at: what is selected, or has the focus, or is at the middle of the window. */
function zoomBy(factor) {
  const middle = placeOf(document.elementFromPoint(1, innerHeight / 2));
  zoomTo(zoom * factor, (selected ?? items.get(placeOf(document.activeElement) ?? middle))?.start);
}

function choose(place) {
  const row = items.get(place);
  if (!activities.includes(row)) return false;
  lastPlace = place;
  follow(row);
}

function dismiss() {
  const place = selected && panel.contains(document.activeElement) ? reveal(selected) : null;
  select(null);
  moveTo(place);
  describe(null);
}

function toTop() {
  scrollTo(scrollX, Math.min(scrollY, document.querySelector("main").offsetTop - byId("tools").offsetHeight));
}

function narrow() {
  applySearch();
  toTop();
}

function switchView(byResource) {
  showLanes(byResource);
  toTop();
  const place = byResource ? selected?.jobs?.[0] : selected?.element;
  if (place) bringIntoSight(place);
}

const buttons = {
  "zoom-in": () => zoomBy(2),
  "zoom-out": () => zoomBy(1 / 2),
  "zoom-fit": () => zoomTo(1),
  "by-activity": () => switchView(false),
  "by-resource": () => switchView(true),
  "fold": () => foldLevel(false),
  "unfold": () => foldLevel(true),
  "close": dismiss,
};

// A key's action returns false where it leaves the key to the browser.
const pageKeys = {
  "+": buttons["zoom-in"],
  "=": buttons["zoom-in"],
  "-": buttons["zoom-out"],
  "0": buttons["zoom-fit"],
  "/": () => search.focus({ preventScroll: true }),
  "Escape": dismiss,
};
const rowKeys = {
  "ArrowDown": place => stepDown(place, 1),
  "ArrowUp": place => stepDown(place, -1),
  "PageDown": place => stepDown(place, 20),
  "PageUp": place => stepDown(place, -20),
  "Home": place => stepDown(place, -Infinity),
  "End": place => stepDown(place, Infinity),
  "ArrowRight": place => stepAlong(place, 1),
  "ArrowLeft": place => stepAlong(place, -1),
  "Enter": choose,
};
const searchKeys = {
  "Enter": () => moveTo(shownRows().find(element => !items.get(element).fold)),
  "Escape": clearSearch,
};

document.addEventListener("keydown", event => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing || event.target === filter) return;
  const isVertical = event.key === "ArrowDown" || event.key === "ArrowUp";
  const place = isVertical && panel.contains(event.target) ? reveal(selected) : placeOf(event.target);
  const keys = event.target === search ? searchKeys : place ? { ...pageKeys, ...rowKeys } : pageKeys;
  if (keys[event.key] && keys[event.key](place) !== false) event.preventDefault();
});

document.addEventListener("click", event => {
  const place = placeOf(event.target);
  const link = event.target.closest("a");
  if (place && items.get(place) === selected && !selected.fold) dismiss();
  else if (place) choose(place);
  else if (link) jump(link, event);
  else buttons[event.target.id]?.();
});

// The browser would scroll a wide section to its left edge, and cannot show a row that a search hides.
function jump(link, event) {
  event.preventDefault();
  const target = byId(link.hash.slice(1));
  if (items.has(target)) return follow(items.get(target));

  if (target.id === "activities") showLanes(false);
  if (link.dataset.filter) {
    filter.value = link.dataset.filter;
    applySearch();
  }
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
  scrollBy(0, target.getBoundingClientRect().top - byId("tools").offsetHeight);
}

search.addEventListener("input", narrow);
filter.addEventListener("change", narrow);
addEventListener("resize", () => zoomTo(zoom));
byId("tools").hidden = false;
zoomTo(1);
