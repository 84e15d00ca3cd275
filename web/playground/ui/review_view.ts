// A sheet as it was typed, with a menu for the role of each row and column, for the user to confirm.
import { columnLetters } from "../../../lib/internal/tables.ts";
import type { Part, SheetView } from "../../../lib/internal/work.ts";
import type { ReadOptions, SheetRole } from "../../../mod.ts";
import { ROLE_WORDS, withRole } from "../roles.ts";
import { button, hint, options } from "./controls.ts";
import { doubtView, pointView } from "./doubts_view.ts";
import { focusOn, html, nothing, valueOf, type View } from "./html.ts";
import { accept, closeDialogs, opening, reader, review } from "./opening.ts";
import { notesView } from "./reading_view.ts";
import { state } from "./store.ts";

function menuView(part: Part, label: string): View {
  const given = opening.review!.request.options;
  const { name, offered, isColumn, row, column } = part;
  const role = Object.hasOwn(given.roles ?? {}, name) ? given.roles![name] : part.role;
  if (offered.length === 0) return html`<span class="hint">${ROLE_WORDS[role]}</span>`;
  const roles = [...new Set([...offered, role])].map((
    role,
  ): [string, string] => [role, ROLE_WORDS[role]]);
  const place = isColumn ? `column ${columnLetters(column)}` : `row ${row}`;
  const pick = (event: Event): void => review(withRole(given, name, valueOf(event) as SheetRole));
  return html`
    <select aria-label="Role of ${label || place}" data-role=${role} @change=${pick}>
      ${options(roles, role)}
    </select>
  `;
}

function sheetView({ name, rows, columns, cells, parts, isCut }: SheetView): View {
  const partsAt = Map.groupBy(parts, ({ row, column }) => `${row} ${column}`);
  const rowView = (row: number, r: number): View => {
    // A title or a remark runs on over the empty cells beside it, as it does in a spreadsheet.
    const isEmpty = (c: number): boolean => !cells[r][c] && !partsAt.has(`${row} ${columns[c]}`);
    const shown = columns.every((_, c) => c === 0 || isEmpty(c)) ? columns.slice(0, 1) : columns;
    const span = columns.length / shown.length;
    return html`<tr><th scope="row">${row}</th>${
      shown.map((column, c) => {
        const menus = partsAt.get(`${row} ${column}`)?.map((part) => menuView(part, cells[r][c]));
        return html`
          <td class=${menus ? "part" : ""} colspan=${span}>
            <div><bdi>${cells[r][c]}</bdi>${menus}</div>
          </td>
        `;
      })
    }</tr>`;
  };
  return html`
    <div class="cells" tabindex="0" role="group" aria-label=${name ?? "The cells"}>
      <table>
        <tr><td></td>${columns.map((column) =>
          html`<th scope="col">${columnLetters(column)}</th>`
        )}</tr>
        ${rows.map(rowView)}
      </table>
      ${isCut ? hint("The rest of the sheet is read too, but is not shown.") : nothing}
    </div>
  `;
}

function pointsView(choose: (options: ReadOptions) => void): View {
  const { request: { options }, doubts = [] } = opening.review!;
  const field = pointView(options, choose);
  return options.point !== undefined || doubts.some(({ code }) => code === "points")
    ? field
    : html`<details><summary>The values are points, not money</summary>${field}</details>`;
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
          ${refusal ? html`<p class="notice bad">${refusal}</p>` : draft?.source?.summary ??
            "The first of these must be answered before the file can be read."}
        </div>
        ${doubts.map((doubt) => doubtView(doubt, choose))}
        ${sheet ? pointsView(choose) : nothing}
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
