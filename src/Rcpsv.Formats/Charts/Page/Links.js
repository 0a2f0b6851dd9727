// What a row is linked to, and the lines that show it. A link's end that is no row is a junction, which is passed through.
const chain = all("#chain a").map(link => items.get(byId(link.hash.slice(1))));
const linksAt = { before: new Map(), after: new Map() };
for (const [before, after, kind, lag] of plan.links) {
  const link = { before, after, kind, lag };
  for (const side of ["before", "after"]) {
    if (!linksAt[side].has(link[side])) linksAt[side].set(link[side], []);
    linksAt[side].get(link[side]).push(link);
  }
}

/** The rows on one side of a row, "before" or "after", with those that are linked to a group around it. */
function linksOf(row, side) {
  const near = side === "before" ? "after" : "before";
  const found = [];
  for (const own of [row, ...groupsAround(row)]) {
    const passed = new Set();
    const paths = [{ at: own.index, kind: "FS", lags: [] }];
    for (const path of paths) {
      for (const link of linksAt[near].get(path.at) ?? []) {
        const kind = link.kind === "FS" ? path.kind : link.kind;
        const next = { at: link[side], kind, lags: link.lag ? [...path.lags, link.lag] : path.lags };
        const key = `${next.at} ${kind} ${next.at < rows.length ? next.lags : next.lags.length > 0}`;
        if (passed.has(key)) continue;
        passed.add(key);
        if (next.at < rows.length) found.push({ [near]: own, [side]: rows[next.at], kind, lags: next.lags });
        else paths.push(next);
      }
    }
  }
  return found;
}

/** Draws a line for each link whose two rows are shown. Bars out of sight have no boxes, so it goes by their times. */
function draw(picture, links, route) {
  const origin = picture.getBoundingClientRect();
  const point = (row, letter) => ({
    x: origin.width * (letter === "S" ? row.start : row.end) / plan.span,
    y: row.element.getBoundingClientRect().top - origin.top + rowHeight / 2,
    outward: letter === "S" ? -1 : 1,
    inset: row.start === row.end ? 7 : 0,
  });
  const steps = links.filter(link => isShown(link.before) && isShown(link.after))
    .map(link => route(point(link.before, link.kind[0]), point(link.after, link.kind[1])));
  const path = document.createElementNS(picture.namespaceURI, "path");
  path.setAttribute("d", steps.join(""));
  picture.replaceChildren(path);
}

// It leaves and meets each bar from outside. Where it must double back, it does so between two rows.
function arrow(from, to) {
  const head = to.x + to.outward * to.inset;
  const leave = from.x + from.outward * (from.inset + 5);
  const meet = head + to.outward * 8;
  const isDirect = (meet - leave) * to.outward <= 0;
  const turn = isDirect ? `V${to.y}` : `V${to.y - Math.sign(to.y - from.y) * 11}H${meet}V${to.y}`;
  return `M${from.x} ${from.y}H${leave}${turn}H${head}m${4 * to.outward} -3L${head} ${to.y}l${4 * to.outward} 3`;
}

function drawLinks() {
  if (byId("activities").hidden) return;
  const steps = chain.slice(1).map((after, index) => ({ before: chain[index], after, kind: "FS" }));
  draw(byId("links"), steps, (from, to) => `M${from.x} ${from.y}V${to.y}H${to.x}`);
  draw(byId("arrows"), selected ? [...linksOf(selected, "before"), ...linksOf(selected, "after")] : [], arrow);
}

new ResizeObserver(drawLinks).observe(byId("links").parentElement);
