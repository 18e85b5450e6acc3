"""Takes a generated C file apart, so that a new version can be set beside the committed one."""

import ast
import re
from typing import Any

COMMENT = re.compile(r"/\*.*?\*/", re.DOTALL)
# NAME[...] = {numbers, fractions, true and false, in any nesting of braces};
TABLE = re.compile(r"(\w+)((?:\[\w*\])+) =\s*(\{(?:[-+\d.e,/{}\s]|true|false)+\});")
FRACTION = re.compile(r"([\d.]+) / (\d+)")


def parse_numbers(initialiser: str) -> Any:
    """A C initialiser as nested lists."""
    text = FRACTION.sub(lambda match: repr(float(match[1]) / float(match[2])), initialiser)
    for c, python in {"{": "[", "}": "]", "true": "True", "false": "False"}.items():
        text = text.replace(c, python)
    return ast.literal_eval(text)


def take_apart(source: str) -> tuple[dict[str, Any], str]:
    """The tables of numbers by their names, and the rest of the code without comments or blanks."""
    code = COMMENT.sub("", source).replace("(const double[])", "")
    tables = {name: parse_numbers(numbers) for name, _, numbers in TABLE.findall(code)}
    rest = "".join(TABLE.sub(r"\1\2", code).split())
    return tables, rest.replace('""', "")  # clang-format splits long strings


def with_comments_of(source: str, other: str) -> str:
    """The source, with each comment replaced by that of another version, if they pair up."""
    comments = COMMENT.findall(other)
    if len(comments) != len(COMMENT.findall(source)):
        return source
    return COMMENT.sub(lambda _: comments.pop(0), source)
