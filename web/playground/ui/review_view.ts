// A sheet as it was typed, with a menu for the role of each row and column, for the user to confirm.
import type { Part, SheetView } from "../../../lib/internal/work.ts";
import type { ReadOptions, SheetRole } from "../../../mod.ts";
import { TERM_FIELDS } from "../draft.ts";
import { button, hint, options } from "./controls.ts";
import { doubtView, pointView } from "./doubts_view.ts";
import { focusOn, html, nothing, valueOf, type View } from "./html.ts";
import { accept, closeDialogs, opening, reader, review } from "./opening.ts";
import { notesView } from "./reading_view.ts";
import { state } from "./store.ts";

const ROLES: Record<string, string> = {
  ...Object.fromEntries(TERM_FIELDS.map(({ name, title }) => [name, title])),
  names: "Names",
  item: "Item",
  agent: "Person",
  weights: "Shares",
  appraised: "Appraisal",
  quantity: "Quantity",
  owner: "Owner",
  ignore: "Left out",
  debt: "Joint debt",
};

function letterOf(column: number): string {
  const rest = Math.floor((column - 1) / 26);
  return (rest ? letterOf(rest) : "") + String.fromCharCode(65 + (column - 1) % 26);
}

function withRole(given: ReadOptions, name: string, role: SheetRole): ReadOptions {
  // Only one part can be the weights.
  const others = Object.entries(given.roles ?? {})
    .filter(([, other]) => role !== "weights" || other !== role);
  return { ...given, roles: { ...Object.fromEntries(others), [name]: role } };
}

function menuView(part: Part, label: string): View {
  const given = opening.review!.request.options;
  const { name, offered, reason, isColumn, row, column } = part;
  const role = Object.hasOwn(given.roles ?? {}, name) ? given.roles![name] : part.role;
  if (offered.length === 0) return html`<span class="hint">${ROLES[role]}</span>`;
  const roles = [...new Set([...offered, role])].map((
    role,
  ): [string, string] => [role, ROLES[role]]);
  const place = isColumn ? `column ${letterOf(column)}` : `row ${row}`;
  const pick = (event: Event): void => review(withRole(given, name, valueOf(event) as SheetRole));
  return html`
    <select aria-label="Role of ${label || place}" data-role=${role} @change=${pick}>
      ${options(roles, role)}
    </select>
    ${reason && role === "ignore" ? html`<span class="hint">as ${reason}</span>` : nothing}
  `;
}

function sheetView({ name, rows, columns, cells, parts, isCut }: SheetView): View {
  const partsAt = Map.groupBy(parts, ({ row, column }) => `${row} ${column}`);
  const cell = (r: number, c: number): View => {
    const text = cells[r][c];
    const menus = partsAt.get(`${rows[r]} ${columns[c]}`)?.map((part) => menuView(part, text));
    return html`
      <td class=${menus ? "part" : ""}>
        <div><bdi>${text}</bdi>${menus}</div>
      </td>
    `;
  };
  return html`
    <div class="cells" tabindex="0" role="group" aria-label=${name ?? "The cells"}>
      <table>
        <tr><td></td>${columns.map((column) => html`<th scope="col">${letterOf(column)}</th>`)}</tr>
        ${rows.map((row, r) =>
          html`<tr><th scope="row">${row}</th>${columns.map((_, c) => cell(r, c))}</tr>`
        )}
      </table>
      ${isCut ? hint("The rest of the sheet is read too, but is not shown.") : nothing}
    </div>
  `;
}

export function reviewView(): View {
  if (!opening.review) return nothing;
  const { request, isOwnSheet, sheet, draft, doubts = [], turned, refusal } = opening.review;
  // The button that was pressed is about to go, so keep the focus in the dialog.
  const choose = (options: ReadOptions): void => {
    review(options);
    focusOn("review-title");
  };
  const isReady = !!draft && !reader.isBusy;
  const confirm = (): unknown => isReady && accept(draft, isOwnSheet);
  return html`
    <h2 id="review-title" tabindex="-1" autofocus>${request.name}: is this how it is meant?</h2>
    ${sheet
      ? hint("Each menu says what its row or column is taken for. Change any that is wrong.")
      : nothing}
    <div class="beside" aria-busy=${reader.isBusy}>
      ${sheet ? sheetView(sheet) : nothing}
      <div class="findings">
        <div role="status">
          ${refusal ? html`<p class="notice bad">${refusal}</p>` : draft?.source?.summary}
        </div>
        ${doubts.map((doubt) => doubtView(doubt, choose))}
        ${pointView(doubts, request.options, choose)}
        ${draft?.source ? notesView(draft.source.notes) : nothing}
        ${turned ? button("Read it the other way round", () => choose(turned)) : nothing}
        ${!draft && Object.keys(request.options).length > 0
          ? button("Undo my choices", () => choose({}))
          : nothing}
      </div>
    </div>
    <div class="row">
      <button class="primary" aria-disabled=${!isReady} @click=${confirm}>
        ${draft && doubts.length > 0 ? "Go on, with the doubts open" : "Confirm"}
      </button>
      ${button("Cancel, and keep my case", closeDialogs, "link")}
      ${isOwnSheet && state.draft.edited
        ? html`<span class="fault">This replaces the changes that you made on the page.</span>`
        : nothing}
    </div>
  `;
}
