"""Any valid YAML may stand in keys that are not used, and used keys may be written in any style."""

import json
import random

import pytest
import yaml

import hfuse
from pdf.toy_set import INFO, grid

KEYS = yaml.safe_load(INFO.replace("1e10", "1.0e+10"))
SMALL_GRID = "---\n0.1 1\n10 100\n21\n1\n2\n0\n0\n---\n"

UNUSED = [
    "Extra: {a: 1, MCharm: 9}",
    "Extra: {a: [1, {b: ']'}], # ]\n  MCharm: \"}\"\n}",
    "Extra: [[1, 2], [3, 4]]",
    "Extra: [it's, 5' long, 'a]', \"b\\\"]\", a#b]",
    'Extra: {"a":"}", ? "]" : !!str \'}\'}',
    "Extra:\n  MCharm: 9\n  deeper:\n    - MCharm: 8\n      b: [1,\n        2\n]",
    "Extra:\n- MCharm: 9\n  b: 2\n-\n  c: 3\n- - 1",
    "Extra:\n  'MCharm': 9\n  \"b\": 2",
    "Extra:\n  [1, 2]: pair",
    "Extra:\n'quoted key': 1",
    "Extra: >-\n  one: 'two\n\n  ---\n  # [three\n# a comment",
    "Extra: !!binary |\n  YWJj\n",
    "Extra:\n  text: |\n    it's \"open\n    [",
    "Extra: 'it''s\n  MCharm: 9'",
    'Extra: "a\\\n  b\\\\"',
    "Extra: &first {a: 1}\nMore: *first\nMerged:\n  <<: *first",
    "Extra: &first\n  a: 1\n<<: *first",
    "Extra: !<tag:yaml.org,2002:str> 'a: b'",
    "A key with blanks: 1",
    "http://a.b/c: http://d.e/f#g",
    "? a long\n  key\n: MCharm: 9",
    "? lonely",
    "Größe: µ # note: this",
    "Extra: ~",
]


def check(folder):
    pdf = hfuse.PDF(folder)
    assert float(pdf.info("MCharm")) == 1.4
    assert float(pdf.info("MBottom")) == 4.5
    assert pdf.alphas([3, 30]) == pytest.approx([0.254, 0.142], rel=1e-14)


@pytest.mark.parametrize("text", UNUSED)
def test_an_unused_key_is_passed_over(write, text):
    info = INFO.replace("MBottom", f"{text}\nMBottom")
    yaml.compose(info)  # it is valid
    check(write(info, SMALL_GRID))
    check(write(info.replace("\n", "\r\n"), SMALL_GRID))
    check(write(INFO + text, SMALL_GRID))
    check(write(INFO.replace("4.5\n", "5\n"), grid(header=f"{text}\nMBottom: 4.5\n")))


STYLES = {
    "json": json.dumps(KEYS),
    "indented json": json.dumps(KEYS, indent=2),
    "indented": "".join(f"  {line}\n" for line in INFO.splitlines()),
    "framed": f"%YAML 1.1\n---\n{INFO}...\n",
    "quoted": INFO.replace("MCharm: 1.4", "'MCharm' : \"1.4\""),
    "tagged": INFO.replace("1.4", "!!float 1.4").replace("Vals: [", "Vals: !!seq ["),
    "alias": "Mass: &m 1.4\n" + INFO.replace("1.4", "*m"),
    "null": INFO + "ForcePositive: null\nInterpolator: ~\n",
    "below": INFO.replace(": ", ":\n  "),
    "not quite YAML": INFO.replace("MCharm: ", "MCharm:").replace('"a toy"', "a toy: mine"),
}


@pytest.mark.parametrize("style", STYLES)
def test_a_used_key_is_read_in_any_style(write, style):
    check(write(STYLES[style], SMALL_GRID))


def test_a_header_may_be_framed_or_indented(write):
    for header in ("%YAML 1.1\n---\nMBottom: 4.5\n", " MBottom: 4.5\n "):
        check(write(INFO.replace("4.5\n", "5\n"), header + SMALL_GRID))


def random_value(draw, depth):
    pieces = [*"ab1 :#'\"[]{},-?!&*|>%\\\n", ": ", " #", "- ", "---", "MCharm: 9", "\n\n", "é"]
    kind = draw.choice(["text", "text", "other", "list", "map"] if depth else ["text"])
    if kind == "text":
        return "".join(draw.choices(pieces, k=draw.randrange(12)))
    if kind == "other":
        return draw.choice([None, True, -1.5, [], {}])
    items = [random_value(draw, depth - 1) for _ in range(draw.randrange(1, 4))]
    if kind == "list":
        return items + items[:1]  # a repeated list or map becomes an alias
    return {random_value(draw, 0): item for item in items}


def test_random_documents_are_passed_over(write, cases=150):
    draw = random.Random(13)
    for _ in range(cases):
        entries = [*KEYS.items(), *((f"X{i}", random_value(draw, 3)) for i in range(4))]
        entries.append((random_value(draw, 0), random_value(draw, 1)))
        draw.shuffle(entries)
        info = yaml.safe_dump(
            dict(entries),
            sort_keys=False,
            default_flow_style=draw.choice([False, False, None, True]),
            default_style=draw.choice([None, None, None, '"', "'", "|", ">"]),
            width=draw.choice([20, 80]),
            allow_unicode=True,
        )
        check(write(info, SMALL_GRID))
