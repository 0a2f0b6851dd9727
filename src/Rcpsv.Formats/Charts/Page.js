"use strict";
const tip = document.getElementById("tip");
const links = document.getElementById("links");
const rows = [...document.querySelectorAll(".rows .row")];
const bands = document.querySelectorAll(".grid b");
const chain = [...document.querySelectorAll("#chain a")].map(link => document.getElementById(link.hash.slice(1)));
let described = null;

const rowOf = target => target.closest?.(".rows .row") ?? null;
const isShown = row => !(row.matches("summary") ? row.parentElement : row).parentElement.closest("details:not([open])");

// Shows a row's details beside its bar, and its interval as a band across the activities and the loads.
function describe(row) {
  described?.removeAttribute("aria-describedby");
  described = row;
  tip.hidden = !row;
  const bar = row?.querySelector(".bar");
  for (const band of bands) {
    band.hidden = !bar;
    band.style.cssText = bar?.style.cssText ?? "";
  }
  if (!row) return;

  row.setAttribute("aria-describedby", "tip");
  tip.replaceChildren(...row.querySelector(".details").cloneNode(true).children);
  const anchor = (bar ?? row.querySelector(".track")).getBoundingClientRect();
  const { top, bottom } = row.getBoundingClientRect();
  const view = document.documentElement;
  const fitsBelow = bottom + tip.offsetHeight + 8 < view.clientHeight;
  tip.style.left = `${Math.max(8, Math.min(anchor.left, view.clientWidth - tip.offsetWidth - 8))}px`;
  tip.style.top = `${fitsBelow ? bottom + 4 : Math.max(8, top - tip.offsetHeight - 4)}px`;
}

function drawLinks() {
  const origin = links.getBoundingClientRect();
  const boxes = chain.map(row => isShown(row) ? row.querySelector(".bar").getBoundingClientRect() : null);
  const inset = index => chain[index].querySelector(".milestone") ? boxes[index].width / 2 : 0;
  const middle = box => (box.top + box.bottom) / 2 - origin.top;
  const steps = boxes.map((box, index) => box && boxes[index - 1]
    ? `M${boxes[index - 1].right - inset(index - 1) - origin.left} ${middle(boxes[index - 1])}`
      + `V${middle(box)}H${box.left + inset(index) - origin.left}`
    : "");
  const path = document.createElementNS(links.namespaceURI, "path");
  path.setAttribute("d", steps.join(""));
  links.replaceChildren(path);
}

// Moving, not entering: rows that the arrow keys scroll under a resting pointer must not take the details over.
document.addEventListener("pointermove", event => rowOf(event.target) === described || describe(rowOf(event.target)));
document.documentElement.addEventListener("mouseleave", () => describe(rowOf(document.activeElement)));
document.addEventListener("focusin", event => describe(rowOf(event.target)));
document.addEventListener("focusout", () => describe(null));
document.addEventListener("scroll", () => describe(described === document.activeElement ? described : null));
document.addEventListener("keydown", event => {
  if (event.key === "Escape") describe(null);
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || !rowOf(event.target)) return;
  const shown = rows.filter(isShown);
  shown[shown.indexOf(event.target) + step]?.focus();
  event.preventDefault();
});
new ResizeObserver(drawLinks).observe(links.parentElement);
