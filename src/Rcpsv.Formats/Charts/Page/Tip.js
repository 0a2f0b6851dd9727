// The tip: a row's details beside its bar, and its interval as a band across the activities and the loads.
const tip = byId("tip");
let described = null;

function detailsOf(item) {
  const path = item.path ? [create("small", item.path.slice(0, -1))] : [];
  const details = item.key ? [...item.details, "Key", item.key] : item.details;
  return [...path, create("b", item.label), ...details.map((text, index) => create(index % 2 ? "span" : "i", text))];
}

function describe(place) {
  described?.removeAttribute("aria-describedby");
  described = place;
  const item = items.get(place);
  const hasTime = item?.start !== undefined;
  tip.hidden = !item || item === selected;
  for (const band of all(".overlay > b")) {
    band.hidden = !hasTime;
    if (hasTime) band.style.cssText = `left:${percent(item.start)};width:${percent(item.end - item.start)}`;
  }
  if (tip.hidden) return;

  place.setAttribute("aria-describedby", "tip");
  tip.replaceChildren(...detailsOf(item));
  const line = timeline();
  const { top, bottom } = place.getBoundingClientRect();
  const below = hasTime ? bottom : Math.min(bottom, top + 42);
  const fitsBelow = below + tip.offsetHeight + 8 < document.documentElement.clientHeight;
  const left = Math.max(line.left, line.x(item.start ?? 0));
  tip.style.left = `${Math.max(8, Math.min(left, line.right - tip.offsetWidth - 8))}px`;
  tip.style.top = `${fitsBelow ? below + 4 : Math.max(8, top - tip.offsetHeight - 4)}px`;
}

// Moving, not entering: rows that the arrow keys scroll under a resting pointer must not take the details over.
document.addEventListener("pointermove", event => {
  const place = event.target.matches?.(".lane") ? null : placeOf(event.target);
  if (place !== described) describe(place);
});
document.documentElement.addEventListener("mouseleave", () => describe(placeOf(document.activeElement)));
document.addEventListener("focusin", event => describe(placeOf(event.target)));
document.addEventListener("focusout", () => describe(null));
document.addEventListener("scroll", () => describe(described === document.activeElement ? described : null));
