// A card for each person, with a slider for their weight, their items to move, and their subsidy.
import { button } from "./controls.ts";
import { startDrag } from "./drag.ts";
import { focusOn, html, live, nothing, valueOf, type View } from "./html.ts";
import { shownAnswer } from "./result_view.ts";
import { choose, edit, lanes, set, state } from "./store.ts";

const KEYS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

/** Who holds each item. Undefined if there is no answer, or it has a different number of items. */
function holders(): number[] | undefined {
  const { method, items } = state.draft;
  const found = method === "own" ? items.map(({ holder }) => holder!) : shownAnswer()?.holders;
  return found?.length === items.length ? found : undefined;
}

function move(g: number, agent: number): void {
  const before = holders();
  state.held = undefined;
  if (!before || !state.draft.agents[agent] || before[g] === agent) return set({});
  choose((draft) => {
    draft.method = "own";
    draft.items.forEach((item, h) => item.holder = h === g ? agent : before[h]);
  });
  focusOn(`chip-${g}`);
}

function chip(g: number, agent: number): View {
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === "Escape") set({ held: undefined });
    if (!Object.hasOwn(KEYS, event.key)) return;
    event.preventDefault();
    move(g, agent + KEYS[event.key]);
  };
  return html`
    <button class="chip" id="chip-${g}" aria-pressed=${state.held === g} aria-describedby="moving"
      @pointerdown=${(event: PointerEvent) => startDrag(event, (to) => move(g, to))}
      @click=${() => set({ held: state.held === g ? undefined : g })}
      @keydown=${onKey}>${state.draft.items[g].name}</button>
  `;
}

/** Where the user last left a slider, so that it can be drawn there before the worker answers. */
let dragged: { agent: number; stop: number } | undefined;

function slider(agent: number): View {
  const { scale, draft } = state;
  const { name, weight } = draft.agents[agent];
  const size = lanes.answer.latest("checked")?.weights?.sizes[agent];
  const isDragged = dragged?.agent === agent && scale?.textAt(dragged.stop) === weight;
  const stop = isDragged ? dragged!.stop : size && scale?.stopNear(size);
  const onInput = (event: Event): void => {
    dragged = { agent, stop: Number(valueOf(event)) };
    state.charted = agent;
    edit((draft) => draft.agents[agent].weight = scale!.textAt(dragged!.stop));
  };
  return html`
    <label class="weight">
      <span>Weight <b>${weight}</b></span>
      <input type="range" id="slider-${agent}" min="1" max=${scale?.stops ?? 1}
        aria-label="Weight of ${name}, by slider" aria-valuetext=${weight}
        ?disabled=${stop === undefined} .value=${live(String(stop || 1))} @input=${onInput}>
    </label>
  `;
}

function moneyView(agent: number): View {
  const { subsidies, cycle } = shownAnswer() ?? {};
  if (subsidies?.[agent]) {
    const { exact, shown } = subsidies[agent];
    return html`subsidy <data value=${exact}>${shown}</data>`;
  }
  const at = cycle?.indexOf(agent) ?? -1;
  if (at < 0) return nothing;
  const next = state.draft.agents[cycle![(at + 1) % cycle!.length]];
  return html`<span class="cycle">cycle → <bdi>${next?.name}</bdi></span>`;
}

function card(agent: number, held: number[] | undefined): View {
  const { draft: { agents, items, method }, held: g } = state;
  const isStale = shownAnswer() !== lanes.answer.fresh.answer;
  const own = held?.flatMap((holder, g) => holder === agent ? [chip(g, agent)] : []);
  const target = g !== undefined && held && held[g] !== agent
    ? button(`Give ${items[g].name} to ${agents[agent].name}`, () => move(g, agent), "target")
    : own?.length === 0
    ? html`<span class="hint">no items</span>`
    : nothing;
  return html`
    <div class="person" data-agent=${agent} role="group" aria-labelledby="person-${agent}">
      <h3 id="person-${agent}">${agents[agent].name}</h3>
      ${slider(agent)}
      <div class="chips ${isStale && method !== "own" ? "stale" : ""}">${own}${target}</div>
      <p class="money ${isStale ? "stale" : ""}">${moneyView(agent)}</p>
    </div>
  `;
}

export function boardView(): View {
  const held = holders();
  const ratio = lanes.answer.latest("checked")?.weights?.ratio;
  return html`
    <section class="card board" aria-labelledby="board">
      <div class="heading">
        <h2 id="board">Who gets what</h2>
        <span class="hint">${ratio && `weight ratio ${ratio}`}</span>
      </div>
      <p class="hint" id="moving">
        Slide a weight, or drag an item to someone else. Or select an item, and press ↑ or ↓.
      </p>
      ${state.draft.agents.map((_, i) => card(i, held))}
    </section>
  `;
}
