"""Bounds the call stack of every public function from the Cortex-M4's machine code.

Usage: stack_depth.py FIRMWARE.elf [COUNT]    prints the deepest chains

A function's frame is all that it pushes or reserves. A call through a pointer named N may reach
every function that the sources give to a member N, and every function N whose address is taken.
The user's own hooks and callbacks count as 0.
"""

import re
import subprocess
import sys
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

# What is called through these structs is the user's.
USERS = {"hooks", "driver", "config", "rules", "rules_of"}

# Pointers that get their functions in other ways.
UNNAMED = {"locate": ["iop_locate", "iop_locate_in_profile"]}

# To the engine a stack is a user too. These count only below the binding's own calls.
BINDING = {
    "stack->changed": ["on_change"],
    "stack->emergency": ["iop_emergency_report"],
    "objects->find": ["find_entry"],
    "objects->next_index": ["index_after"],
    "objects->give": ["give_value"],
    "objects->read": ["read_setting"],
    "objects->check": ["iop_settings_check"],
    "objects->write": ["iop_settings_write"],
    "objects->name": ["give_name"],
    "sink": ["append"],
}

CALL = re.compile(r"(?:(\w+)(?:\(\w*\))?(?:->|\.))?(\w+)\(")
CONDITION = r"(?:eq|ne|cs|cc|mi|pl|vs|vc|hi|ls|ge|lt|gt|le)?(?:\.[nw])?"


@dataclass(eq=False)
class Function:
    name: str
    file: str
    frame: int = 0
    calls: list["Call"] = field(default_factory=list)


@dataclass(frozen=True)
class Call:
    target: Function
    is_jump: bool  # the caller's frame is gone by then
    is_indirect: bool = False
    in_binding_only: bool = False


Chain = tuple[int, tuple[Function, ...]]


def tool(name: str, *arguments: str | Path) -> list[str]:
    command = [f"arm-none-eabi-{name}", *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()


@cache
def lines_of(file: str) -> list[str]:
    return Path(file).read_text(encoding="utf-8").splitlines()


def bytes_reserved(operation: str, operands: str) -> int:
    if operation.startswith("push") or (operation.startswith("stmdb") and "sp!" in operands):
        return 4 * (operands[operands.index("{") :].count(",") + 1)
    if operation.startswith("vpush"):
        numbers = [int(number) for number in re.findall(r"\d+", operands)]
        return (8 if "d" in operands else 4) * (numbers[-1] - numbers[0] + 1)
    if operation.startswith("sub") and operands.startswith("sp,"):
        return int(operands.split("#")[1].split()[0])
    before_store = re.search(r"\[sp, #-(\d+)\]!", operands)
    return int(before_store[1]) if before_store else 0


class Program:
    def __init__(self, elf: Path) -> None:
        self.at: dict[int, Function] = {}
        self.named: dict[str, list[Function]] = defaultdict(list)
        for line in tool("nm", "--line-numbers", elf):
            if symbol := re.match(r"(\w+) [tTW] (\S+)\s*([^:]*)", line):
                new = Function(symbol[2], symbol[3] and str(Path(symbol[3]).resolve()))
                self.named[symbol[2]].append(self.at.setdefault(int(symbol[1], 16), new))
        self.pointed_to = self.read_pointers(elf)
        if not self.pointed_to:
            sys.exit(f"{elf} was not built from {ROOT}, so no call through a pointer would count.")
        self.members = self.read_members()
        self.read_code(elf)

    def find(self, name: str, file: str = "") -> list[Function]:
        return [found for found in self.named[name] if found.file == file] or self.named[name]

    def read_members(self) -> dict[str, list[Function]]:
        members: dict[str, list[Function]] = defaultdict(list)
        for path in sorted(ROOT.glob("src/*/*.[ch]")):
            for member, name in re.findall(r"[.>](\w+) = (\w+)\b", path.read_text("utf-8")):
                members[member] += self.find(name, str(path))
        for pointer, names in UNNAMED.items():
            members[pointer] += [found for name in names for found in self.find(name)]
        for function in self.at.values():
            members[function.name].append(function)
        return members

    def read_pointers(self, elf: Path) -> set[Function]:
        """The libraries' functions whose address is taken."""
        taken = set()
        is_debug = False
        for line in tool("readelf", "--wide", "--relocs", elf):
            is_debug = ".debug" in line if line.startswith("Relocation") else is_debug
            if not is_debug and (pointer := re.search(r"R_ARM_ABS32\s+(\w+)", line)):
                taken.add(self.at.get(int(pointer[1], 16) - 1))  # Thumb addresses are odd
        return {f for f in taken if f and f.file.startswith(str(ROOT / "src"))}

    def indirect_calls(self, place: str, is_jump: bool) -> list[Call]:
        file, number = place.rsplit(":", 1)
        text = lines_of(file)[int(number) - 1]
        calls = []
        for owner, name in CALL.findall(text):
            for bound in BINDING.get(f"{owner}->{name}", BINDING.get(name, [])):
                calls += [Call(target, is_jump, True, True) for target in self.find(bound)]
            if owner not in USERS and owner not in ("stack", "objects"):
                calls += [Call(target, is_jump, True) for target in self.members[name]]
        for choices in re.findall(r"\? (\w+) : (\w+)\)\(", text):
            calls += [Call(f, is_jump, True) for name in choices for f in self.find(name, file)]
        return [call for call in calls if call.target in self.pointed_to]

    def read_code(self, elf: Path) -> None:
        function = Function("", "")
        place = ""
        for line in tool("objdump", "--disassemble", "--line-numbers", "--no-show-raw-insn", elf):
            if start := re.match(r"(\w+) <.*>:$", line):
                function = self.at.get(int(start[1], 16), Function("", ""))
            elif line.startswith("/"):
                place = line.split(" (")[0]
            elif instruction := re.match(r"\s+\w+:\t(\S+)\t(.*)", line):
                self.read_instruction(function, instruction[1], instruction[2], place)

    def read_instruction(
        self, function: Function, operation: str, operands: str, place: str
    ) -> None:
        function.frame += bytes_reserved(operation, operands)
        if branch := re.fullmatch(f"(b|bl){CONDITION}", operation):
            target = self.at.get(int(operands.split()[0], 16))
            if target is not None and (target is not function or branch[1] == "bl"):
                function.calls.append(Call(target, branch[1] == "b"))
        elif (branch := re.fullmatch(f"(bx|blx){CONDITION}", operation)) and operands != "lr":
            function.calls += self.indirect_calls(place, branch[1] == "bx")

    def check_pointers(self) -> None:
        """In whole libraries, every function whose address is taken must have a caller."""
        seen = {call.target for f in self.at.values() for call in f.calls if call.is_indirect}
        unseen = [f for f in self.pointed_to - seen if f.frame != 0 or f.calls]
        if lost := sorted(f"{f.name} ({f.file})" for f in unseen):
            sys.exit(f"{__file__}: UNNAMED or BINDING must say what calls {', '.join(lost)}.")

    def deepest(self, function: Function, in_binding: bool) -> Chain:
        """The code has no recursion, so no chain enters a function through a pointer twice."""

        @cache
        def below(caller: Function, entered: frozenset[Function]) -> Chain:
            best: Chain = (caller.frame, (caller,))
            for call in caller.calls:
                if call.target in entered or (call.in_binding_only and not in_binding):
                    continue
                is_new = call.is_indirect
                depth, chain = below(call.target, entered | {call.target} if is_new else entered)
                depth += 0 if call.is_jump else caller.frame
                best = (depth, (caller, *chain)) if depth > best[0] else best
            return best

        return below(function, frozenset())

    def chains(self, in_binding: bool) -> list[Chain]:
        """Of each public function of the engine or of the binding, the deepest first."""
        found = []
        for header in sorted(ROOT.glob("include/ioprofile/*.h")):
            if (header.name == "canopen.h") == in_binding:
                for name in re.findall(r"IOP_API [^;(]*?(iop_\w+)\(", header.read_text("utf-8")):
                    found += [self.deepest(function, in_binding) for function in self.find(name)]
        return sorted(found, key=lambda chain: -chain[0])


if __name__ == "__main__":
    program = Program(Path(sys.argv[1]))
    count = int(sys.argv[2]) if len(sys.argv) > 2 else 5
    for total, steps in program.chains(False)[:count] + program.chains(True)[:count]:
        print(total, " > ".join(f"{step.name} {step.frame}" for step in steps))
