// The selected activity: its details and links in the panel, and the rows that it is linked to.
const panel = byId("panel");
let selected = null;

// An activity may stand in several lanes, and the focus returns to the one that it came from.
let lastPlace = null;

function select(row) {
  selected = row;
  panel.hidden = !row;
  document.documentElement.classList.toggle("selecting", !!row);
  for (const marked of all(".selected, .linked")) marked.classList.remove("selected", "linked");
  if (row) {
    panel.querySelector(".details").replaceChildren(...detailsOf(row));
    panel.scrollTop = 0;
    mark(row, "selected");
    listLinks(row, "before");
    listLinks(row, "after");
  }
  describe(null);
  drawLinks();
}

function mark(row, name) {
  for (const element of [row.element, ...row.jobs ?? []]) element.classList.add(name);
}

function listLinks(row, side) {
  byId(side).replaceChildren(...linksOf(row, side).map(link => {
    const other = link[side];
    const own = link.before === other ? link.after : link.before;
    const button = create("button", other.label);
    button.title = other.path + other.label;
    button.addEventListener("click", () => follow(other));
    mark(other, "linked");

    // Real plans repeat their names from floor to floor.
    const where = other.parent && other.parent !== own.parent ? [`in ${other.parent.label}`] : [];
    const through = own === row ? [] : [`through ${own.label}`];
    return create("li", button, create("span", [...where, [link.kind, ...link.lags].join(" "), ...through].join(", ")));
  }));
}

/** The element that stands for a row in the present view, after undoing whatever hides it. */
function reveal(row) {
  if ((row.fold ?? row.element).hidden) clearSearch();
  if (byId("activities").hidden && row.jobs) return row.jobs.includes(lastPlace) ? lastPlace : row.jobs[0];
  showLanes(false);
  for (const group of groupsAround(row)) group.fold.open = true;
  sizeBlocks();
  return row.element;
}

function follow(row) {
  const place = reveal(row);
  select(row);
  bringIntoSight(place);
  panel.focus({ preventScroll: true });
}
