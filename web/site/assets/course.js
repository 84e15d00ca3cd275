// Optional conveniences. The text, formulas and solutions all work without this script.

/** Gives each chart, or each slider's stack of charts, a box that scrolls on a narrow screen. */
function boxCharts() {
  const boxes = new Set();
  for (const image of document.querySelectorAll('main img[src^="data:"], main img[src$=".svg"]')) {
    const slider = image.closest(".wef-slider");
    if (slider) boxes.add(slider.lastElementChild);
    else {
      const box = document.createElement("div");
      image.replaceWith(box);
      box.append(image);
      boxes.add(box);
    }
  }
  for (const box of boxes) {
    const button = Object.assign(document.createElement("button"), { className: "zoom" });
    const label = (isWhole) =>
      button.textContent = isWhole ? "Enlarge the chart" : "↔ Scroll the chart, or tap to fit it";
    label(false);
    button.onclick = () => label(box.classList.toggle("whole"));
    box.classList.add("chart");
    box.after(button);
  }
}

/** Makes a box a tab stop only while it overflows, so that the keyboard can scroll it. */
function focusWhatScrolls() {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
      else target.removeAttribute("tabindex");
    }
  });
  const boxes = document.querySelectorAll(
    'pre, .table, .chart, .katex-display, [style*="overflow-x"]',
  );
  // Observing a box again makes it remeasure, which is needed once fonts and images have loaded.
  const measure = () => {
    observer.disconnect();
    boxes.forEach((box) => observer.observe(box));
  };
  measure();
  addEventListener("load", measure);
  document.fonts.addEventListener("loadingdone", measure);
}

/** Opens the table of contents on wide screens, and highlights the section being read. */
function followContents() {
  const contents = document.querySelector(".contents details");
  if (!contents) return;
  const wide = matchMedia("(min-width: 70rem)");
  wide.onchange = () => contents.open = wide.matches;
  contents.open = wide.matches;
  const links = [...contents.querySelectorAll("a")];
  const top = ({ hash }) =>
    document.getElementById(decodeURIComponent(hash.slice(1))).getBoundingClientRect().top;
  addEventListener("scroll", () => {
    const current = links.findLast((link) => top(link) < innerHeight / 3);
    for (const link of links) link.ariaCurrent = link === current ? "location" : null;
  });
}

/** Leaves a marker in localStorage. The playground links back to the course only if it finds it. */
function markFolder() {
  try {
    localStorage.setItem(`course at ${new URL(".", location.href)}`, "");
  } catch { /* The browser forbids storage. */ }
}

markFolder();
boxCharts();
focusWhatScrolls();
followContents();
