// The rows and resources: each one's data, joined to its element.
const byId = id => document.getElementById(id);
const all = selector => [...document.querySelectorAll(selector)];
const plan = JSON.parse(byId("plan").textContent);
const rowHeight = 24;
const items = new WeakMap();
const rows = join(plan.rows, all("#activities .rows .row"));
const resources = join(plan.resources, all(".resource"));
for (const row of rows) {
  row.parent = rows[row.parent];
  row.path = row.parent ? `${row.parent.path}${row.parent.label}/` : "";
  row.fold = row.element.matches("summary") ? row.element.parentElement : null;
  row.block = row.element.closest(".block");
}

function join(data, elements) {
  return data.map((item, index) => {
    item.index = index;
    item.element = elements[index];
    item.label = item.element.querySelector(".label").textContent;
    items.set(item.element, item);
    return item;
  });
}

/** The row, or the bar in a lane, that an event happened in. */
const placeOf = target => target?.closest?.(".job, .rows .row") ?? null;
const groupsAround = row => row.parent ? [row.parent, ...groupsAround(row.parent)] : [];
const isShown = row => !(row.fold ?? row.element).hidden && groupsAround(row).every(group => group.fold.open);
const percent = time => `${100 * time / plan.span}%`;

/** A block out of sight keeps the height that it last had, so each is told its own when rows are hidden or shown. */
function sizeBlocks() {
  const heights = new Map();
  for (const row of rows.filter(row => row.block))
    heights.set(row.block, (heights.get(row.block) ?? 0) + (isShown(row) ? rowHeight : 0));
  for (const [block, height] of heights) block.style.height = `${height}px`;
}

// Names only ever go in as text nodes.
function create(tag, ...children) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}
