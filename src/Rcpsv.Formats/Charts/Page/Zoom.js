// Zooming widens the page, so that the browser's own scrolling moves through time.
let zoom = 1;
let ticksShown = null;

const shownGrid = () => all(".grid").find(grid => grid.offsetParent);

/** The track's box, and the part of the window in which it is not behind the cells. */
function timeline() {
  const box = shownGrid().getBoundingClientRect();
  const left = box.left + scrollX;
  return { box, left, right: document.documentElement.clientWidth, x: time => box.left + box.width * time / plan.span };
}

/** Sets the zoom, and keeps a time where it is in the window: the given one if it is in sight, or else the middle. */
function zoomTo(wanted, time) {
  const before = timeline();
  const inSight = before.x(time) >= before.left && before.x(time) <= before.right;
  const x = inSight ? before.x(time) : (before.left + before.right) / 2;
  const share = (x - before.box.left) / before.box.width;
  document.body.style.width = "";
  const fitted = shownGrid().offsetWidth;
  const most = 2 ** Math.max(0, Math.floor(Math.log2(plan.widest / Math.max(1, fitted))));
  zoom = Math.max(1, Math.min(wanted, most));
  if (zoom > 1) document.body.style.width = `${document.body.offsetWidth + (zoom - 1) * fitted}px`;
  scrollTo(before.left + share * zoom * fitted - x, scrollY);
  showTicks(plan.ticks.findLast(level => level.width <= zoom * fitted) ?? plan.ticks[0]);
  byId("zoom-in").setAttribute("aria-disabled", zoom === most);
  byId("zoom-out").setAttribute("aria-disabled", zoom === 1);
  byId("zoom-fit").setAttribute("aria-disabled", zoom === 1);
}

function showTicks(level) {
  if (level === ticksShown) return;
  ticksShown = level;
  const place = (element, time) => Object.assign(element, { style: `left:${percent(time)}` });
  const label = (time, index) => level.labels[index] ? place(create("span", level.labels[index]), time) : [];
  for (const track of all(".ruler .track"))
    track.replaceChildren(...level.times.flatMap(label));
  for (const grid of all(".grid"))
    grid.replaceChildren(...level.times.map(time => place(create("i"), time)));
}

/** Scrolls to a row or a bar, and sideways if none of its time is in sight. */
function bringIntoSight(element) {
  const left = scrollX;
  element.scrollIntoView({ block: "nearest" });
  scrollTo(left, scrollY);
  const { start, end } = items.get(element);
  const line = timeline();
  if (line.x(end) < line.left || line.x(start) > line.right - 16)
    scrollBy(line.x(start) - (3 * line.left + line.right) / 4, 0);
}
