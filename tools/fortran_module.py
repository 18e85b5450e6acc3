"""Writes include/hfuse.f90 from the headers in include/: fortran_module.py [--check].

Each C function becomes a procedure of the same name and arguments that converts strings and lists.
"""

import re
import sys
import textwrap
from dataclasses import dataclass, field
from pathlib import Path

INCLUDE = Path(__file__).resolve().parent.parent / "include"
MODULE = INCLUDE / "hfuse.f90"

NUMBERS = {
    "int": "integer(c_int)",
    "unsigned": "integer(c_int)",
    "size_t": "integer(c_size_t)",
    "double": "real(c_double)",
}
POINTER = "type(c_ptr)"
# What a C prototype does not say: which outputs are arrays, and which inputs may be NULL.
OUTPUT_ARRAYS = {"results", "statuses", "warnings"}
OPTIONAL = {
    ("hf_set", "text"),
    ("hf_set_by_id", "text"),
    ("hf_scan", "emit"),
    ("hf_columns_new", "map"),
    ("hf_column_is_known", "map"),
}

TEMPLATE = """\
! The Fortran 2008 module of hfuse. Made by tools/fortran_module.py from the C headers, which
! describe each procedure. The differences from C:
! - Handles are type(c_ptr), and structs are derived types. Ids and indices still run from 0.
! - Strings are Fortran's: trailing blanks are dropped, and NULL comes back as ''.
! - Leaving out an optional argument passes NULL.
! - A list comes back as an array, without the argument for its length.
module hfuse
  use, intrinsic :: iso_c_binding
  implicit none
  private :: to_c_string, from_c_string

{constants}
{types}
  abstract interface
    integer(c_int) function hf_scan_step(calc, worker, user) bind(c)
      import
      type(c_ptr), value :: calc, user
      integer(c_int), value :: worker
    end function
  end interface

contains

  pure function to_c_string(string) result(terminated)
    character(*), intent(in) :: string
    character(len_trim(string) + 1, c_char) :: terminated
    terminated = trim(string)//c_null_char
  end function

  subroutine from_c_string(address, string)
    type(c_ptr), intent(in) :: address
    character(:), allocatable, intent(out) :: string
    character(kind=c_char), pointer :: letters(:)
    integer :: i
    interface
      integer(c_size_t) function c_strlen(address) bind(c, name='strlen')
        import
        type(c_ptr), value :: address
      end function
    end interface
    if (.not. c_associated(address)) then
      string = ''
      return
    end if
    call c_f_pointer(address, letters, [c_strlen(address)])
    allocate(character(size(letters)) :: string)
    do i = 1, size(letters)
      string(i:i) = letters(i)
    end do
  end subroutine

{procedures}
end module
"""


@dataclass
class Argument:
    """How one C parameter is passed."""

    name: str
    in_c: str  # its declaration in the interface to C
    in_fortran: str | None  # and for the caller, who does not see it if this is None
    passed: str
    variables: list[str] = field(default_factory=list)
    before: list[str] = field(default_factory=list)
    after: list[str] = field(default_factory=list)


def value_type(c_type):
    """The Fortran type of a number, enum or handle."""
    if c_type in NUMBERS:
        return NUMBERS[c_type]
    if re.fullmatch(r"hf_\w+", c_type):
        return NUMBERS["int"]
    if re.fullmatch(r"(const )?(hf_\w+|void) \*", c_type):
        return POINTER
    raise ValueError(f"tools/fortran_module.py has no rule for the C type '{c_type}'")


def pointee(c_type):
    return c_type.removeprefix("const ").removesuffix(" *")


def string_argument(name, optional):
    declared = "character(*), intent(in)"
    if not optional:
        in_c = f"character(kind=c_char), intent(in) :: {name}(*)"
        return Argument(name, in_c, f"{declared} :: {name}", f"to_c_string({name})")
    passed, copy = f"{name}_address", f"{name}_copy"
    return Argument(
        name,
        f"{POINTER}, value :: {name}",
        f"{declared}, optional :: {name}",
        passed,
        variables=[
            f"{POINTER} :: {passed}",
            f"character(kind=c_char), allocatable, target :: {copy}(:)",
        ],
        before=[
            f"{passed} = c_null_ptr",
            f"if (present({name})) then",
            f"  allocate({copy}(len_trim({name}) + 1))",
            f"  {copy}(:) = transfer(to_c_string({name}), {copy})",
            f"  {passed} = c_loc({copy})",
            "end if",
        ],
    )


def string_array_argument(name):
    passed, copy = f"{name}_addresses", f"{name}_copy"
    return Argument(
        name,
        f"{POINTER}, intent(in) :: {name}(*)",
        f"character(*), intent(in) :: {name}(:)",
        passed,
        variables=[
            f"{POINTER} :: {passed}(size({name}))",
            f"character(kind=c_char), target :: {copy}(len({name}) + 1, size({name}))",
            f"integer :: {name}_index",
        ],
        before=[
            f"do {name}_index = 1, size({name})",
            f"  associate (string => {name}({name}_index))",
            f"    {copy}(:len_trim(string) + 1, {name}_index) = "
            f"transfer(to_c_string(string), {copy})",
            "  end associate",
            f"  {passed}({name}_index) = c_loc({copy}(1, {name}_index))",
            "end do",
        ],
    )


def returned_string_argument(name):
    passed = f"{name}_address"
    return Argument(
        name,
        f"{POINTER} :: {name}",
        f"character(:), allocatable, intent(out) :: {name}",
        passed,
        variables=[f"{POINTER} :: {passed}"],
        before=[f"{passed} = c_null_ptr"],
        after=[f"call from_c_string({passed}, {name})"],
    )


def step_argument(name, optional):
    in_c = f"type(c_funptr), value :: {name}"
    if not optional:
        return Argument(name, in_c, f"procedure(hf_scan_step) :: {name}", f"c_funloc({name})")
    passed = f"{name}_address"
    return Argument(
        name,
        in_c,
        f"procedure(hf_scan_step), optional :: {name}",
        passed,
        variables=[f"type(c_funptr) :: {passed}"],
        before=[f"{passed} = c_null_funptr", f"if (present({name})) {passed} = c_funloc({name})"],
    )


def number_pointer_argument(name, c_type):
    fortran_type = value_type(pointee(c_type))
    if c_type.startswith("const "):
        declared = f"{fortran_type}, intent(in) :: {name}(*)"
    elif name in OUTPUT_ARRAYS:
        declared = f"{fortran_type}, intent(out) :: {name}(*)"
    else:
        declared = f"{fortran_type}, intent(out) :: {name}"
    return Argument(name, declared, declared, name)


def struct_argument(name, c_type):
    """A struct that is not const may be left as it was, so it is passed in as well as out."""
    intent = "in" if c_type.startswith("const ") else "inout"
    declared = f"type({pointee(c_type)}), intent({intent}) :: {name}"
    return Argument(name, declared, declared, name)


def argument(function, parameter, returns_list, structs):
    c_type, name = re.fullmatch(r"(.*?) ?(\w+)", parameter).groups()
    optional = (function, name) in OPTIONAL
    if c_type == "const char *":
        return string_argument(name, optional)
    if c_type == "const char *const *":
        return string_array_argument(name)
    if c_type == "const char **":
        return returned_string_argument(name)
    if c_type == "hf_scan_step *":
        return step_argument(name, optional)
    if pointee(c_type) in structs:
        return struct_argument(name, c_type)
    if c_type == "size_t *" and returns_list:
        declared = f"{NUMBERS['size_t']} :: {name}"
        return Argument(name, declared, None, name, variables=[declared], before=[f"{name} = 0"])
    if re.fullmatch(rf"(const )?({'|'.join(NUMBERS)}) \*", c_type):
        return number_pointer_argument(name, c_type)
    in_c = f"{value_type(c_type)}, value :: {name}"
    if c_type == "size_t":  # a plain integer is what callers have
        return Argument(name, in_c, f"integer, intent(in) :: {name}", f"int({name}, c_size_t)")
    return Argument(name, in_c, f"{value_type(c_type)}, intent(in) :: {name}", name)


def returning(c_type, listed, call, arguments):
    """The type that C returns, the declarations for the result, and the statements that give it."""
    if c_type == "void":
        return None, [], [f"call {call}"]
    if c_type == "const char *":
        declarations = ["character(:), allocatable :: answer"]
        return POINTER, declarations, [f"call from_c_string({call}, answer)"]
    if not listed:
        return value_type(c_type), [f"{value_type(c_type)} :: answer"], [f"answer = {call}"]
    (length,) = (each.name for each in arguments if each.in_fortran is None)
    declarations = [
        f"{NUMBERS[listed]}, allocatable :: answer(:)",
        f"{NUMBERS[listed]}, pointer :: list(:)",
        f"{POINTER} :: address",
    ]
    statements = [
        f"address = {call}",
        f"if (.not. c_associated(address)) {length} = 0",
        f"allocate(answer({length}))",
        f"if ({length} == 0) return",
        f"call c_f_pointer(address, list, [{length}])",
        "answer(:) = list",
    ]
    return POINTER, declarations, statements


def procedure(c_type, name, parameters, structs):
    listed = next((number for number in NUMBERS if c_type == f"const {number} *"), None)
    parameters = [] if parameters == "void" else parameters.split(", ")
    arguments = [argument(name, each, listed, structs) for each in parameters]
    shown = [each for each in arguments if each.in_fortran]
    call = f"c_{name}({', '.join(each.passed for each in arguments)})"
    returned, declarations, statements = returning(c_type, listed, call, arguments)
    kind = "function" if returned else "subroutine"
    result = " result(answer)" if returned else ""
    c_head = f"{returned or ''} {kind} c_{name}({', '.join(each.name for each in arguments)})"
    body = [
        *(each.in_fortran for each in shown),
        *declarations,
        *(line for each in arguments for line in each.variables),
        "interface",
        f"  {c_head.strip()} bind(c, name='{name}')",
        "    import",
        *(f"    {each.in_c}" for each in arguments),
        f"  end {kind}",
        "end interface",
        *(line for each in arguments for line in each.before),
        *statements,
        *(line for each in arguments for line in each.after),
    ]
    head = f"{kind} {name}({', '.join(each.name for each in shown)}){result}"
    lines = [head, *(f"  {line}" for line in body), f"end {kind}"]
    return "".join(continued(f"  {line}") for line in lines)


def continued(line):
    indent = " " * (len(line) - len(line.lstrip()) + 4)
    return " &\n".join(textwrap.wrap(line, 98, subsequent_indent=indent)) + "\n"


def constants(code):
    for members in re.findall(r"\benum\b[^{;]*\{(.*?)\}", code):
        value = -1
        for name, given in re.findall(r"(HF_\w+)(?: = ([^,]+))?", members):
            value = int(given, 0) if given else value + 1
            yield f"  integer(c_int), parameter :: {name} = {value}"


def derived_type(name, members):
    lines = [f"type, bind(c) :: {name}"]
    for member in members.split(";")[:-1]:
        c_type, names = member.split(maxsplit=1)
        lines.append(f"  {value_type(c_type)} :: {names}")
    return "\n" + "".join(continued(f"  {line}") for line in [*lines, "end type"])


def module():
    code = "".join(header.read_text() for header in sorted(INCLUDE.glob("*.h")))
    code = " ".join(re.sub(r"(?ms)/\*.*?\*/|^#.*?$", "", code).split())
    prototypes = re.findall(r"HF_API (.*?) ?(hf_\w+)\((.*?)\);", code)
    structs = dict(re.findall(r"\bstruct (hf_\w+) \{(.*?)\}", code))
    return TEMPLATE.format(
        constants="\n".join(constants(code)),
        types="".join(derived_type(*struct) for struct in structs.items()),
        procedures="\n".join(procedure(*prototype, structs) for prototype in prototypes),
    )


if __name__ == "__main__":
    if sys.argv[1:] == ["--check"]:
        if MODULE.read_text() != module():
            sys.exit("include/hfuse.f90 is out of date: run tools/fortran_module.py")
    elif sys.argv[1:]:
        sys.exit(__doc__)
    else:
        MODULE.write_text(module())
