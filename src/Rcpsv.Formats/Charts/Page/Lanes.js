// The view by resource: below each load, the work that makes it up. Lanes are built when they are first shown.
function showLanes(wanted) {
  if (byId("activities").hidden === wanted) return;
  byId("activities").hidden = wanted;
  document.body.classList.toggle("by-resource", wanted);
  byId("by-activity").setAttribute("aria-pressed", !wanted);
  byId("by-resource").setAttribute("aria-pressed", wanted);
  if (wanted) packLanes();
  zoomTo(zoom, selected?.start);
  select(selected);
}

function buildLane(resource) {
  const lane = create("span");
  lane.className = "lane";
  for (const row of resource.rows.map(index => rows[index])) {
    const pauses = row.element.querySelector(".pause")?.cloneNode(true) ?? "";
    const job = create("i", pauses, create("span", row.label));
    job.className = row.element.classList.contains("on-chain") ? "job critical" : "job";
    job.classList.toggle("overdue", row.element.classList.contains("overdue"));
    job.style.cssText = `left:${percent(row.start)};width:${percent(row.end - row.start)}`;
    job.tabIndex = -1;
    job.role = "button";
    job.ariaLabel = row.label;
    items.set(job, row);
    row.jobs = [...row.jobs ?? [], job];
    lane.append(job);
  }
  resource.element.querySelector(".track").append(lane);
  return lane;
}

// In order of start, each bar takes the first level that is free, which needs the fewest levels.
function packLanes() {
  for (const resource of resources) {
    resource.lane ??= buildLane(resource);
    const ends = [];
    for (const job of resource.lane.children) {
      const row = items.get(job);
      job.hidden = row.matches === false;
      if (job.hidden) continue;
      const free = ends.findIndex(end => end <= row.start);
      const level = free < 0 ? ends.length : free;
      ends[level] = row.end;
      job.style.top = `${20 * level}px`;
    }
    resource.element.style.setProperty("--levels", ends.length);
  }
}
