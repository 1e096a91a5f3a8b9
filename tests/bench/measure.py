"""Measures every figure of docs/performance.md and prints it beside its target.

Usage: measure.py BUILD [FIGURE]...    writes BUILD/figures.tsv, or measures only those figures
       measure.py BUILD --compare      fails if that file has grown over baseline.tsv
"""

import os
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

import stack_depth

BASELINE = Path(__file__).with_name("baseline.tsv")
TOLERANCE = 1.05
TIMED = "devices_per_core"  # the one figure that depends on the machine
SHOT = 2000  # cycles

TARGETS = {
    "read": 120,
    "sdo_upload": 210,
    "sdo_download": 210,
    "sync_4_tpdo": 400,
    "rpdo": 200,
    "idle_tick": 40,
    "flash_cia401": 16000,
    "ram_cia401": 2400,
    "amplifier_per_channel": 80,
    "amplifier_per_alarm": 16,
    "amplifier_vs_loop": 1.5,
    "amplifier_growth": 1.1,
    "amplifier_cortex_m4": 3000,
    "flash_amplifier": 10000,
    "stack_depth": 512,
}


def run(*command: str | Path) -> str:
    try:
        done = subprocess.run(command, capture_output=True, text=True, timeout=600, check=False)
    except FileNotFoundError:
        sys.exit(f"The benchmark needs {command[0]}: see docs/performance.md.")
    if done.returncode != 0:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")
    return done.stdout + done.stderr


def numbers_in(text: str) -> dict[str, float]:
    return {name: float(value) for name, value in map(str.split, text.splitlines())}


class Bench:
    """Runs each program once, however many figures need it."""

    def __init__(self, build: Path) -> None:
        self.build = build
        self.programs = build / "tests" / "bench"
        self.firmware = build / "cortex-m4"
        self.pool = ThreadPoolExecutor(os.cpu_count())
        self.counts: dict[tuple[str, str, int], Future[int]] = {}
        self.reports: dict[str, float] = {}

    def callgrind(self, program: str, case: str, repeats: int) -> int:
        profile = self.programs / f"callgrind.{case}.{repeats}"
        tool = ["valgrind", "--tool=callgrind", f"--callgrind-out-file={profile}"]
        log = run(*tool, self.programs / f"bench_{program}", case, str(repeats))
        return int(log.split("Collected :")[1].split()[0])

    def count(self, program: str, case: str, n: int) -> float:
        """The instructions of one repeat, as (2N - N) / N."""
        once, twice = (program, case, n), (program, case, 2 * n)
        for key in {once, twice} - self.counts.keys():
            self.counts[key] = self.pool.submit(self.callgrind, *key)
        return (self.counts[twice].result() - self.counts[once].result()) / n

    def node(self, case: str) -> float:
        return self.count("node", case, 10000)

    def cycle(self, case: str) -> float:
        return self.count("amplifier", case, SHOT)

    def emulated(self, name: str) -> float:
        if not self.reports:
            board = ["-M", "mps2-an386", "-display", "none", "-monitor", "none", "-serial", "none"]
            options = ["-semihosting", "-icount", "shift=10"]
            kernel = self.firmware / "emulated.elf"
            self.reports = numbers_in(run("qemu-system-arm", *board, *options, "-kernel", kernel))
        return self.reports[name]

    def size(self, product: str, *sections: str) -> float:
        self.emulated("amplifier_cortex_m4")  # which shows that the products work
        names, sizes = run("arm-none-eabi-size", self.firmware / f"{product}.elf").splitlines()
        return sum(int(sizes.split()[names.split().index(section)]) for section in sections)

    def stack(self, product: str, in_binding: bool = False) -> float:
        code = stack_depth.Program(self.firmware / f"{product}.elf")
        if product == "libraries":
            code.check_pointers()
        return code.chains(in_binding)[0][0]

    def devices_per_core(self) -> float:
        return numbers_in(run(self.programs / "bench_fleet", "timed", "1000"))[TIMED]


FIGURES: dict[str, Callable[[Bench], float]] = {
    "read": lambda b: b.node("read"),
    "sdo_upload": lambda b: b.node("sdo_upload"),
    "sdo_download": lambda b: b.node("sdo_download"),
    "sync_4_tpdo": lambda b: b.node("sync_4_tpdo"),
    "rpdo": lambda b: b.node("rpdo"),
    "idle_tick": lambda b: b.node("idle_tick"),
    "flash_cia401": lambda b: b.size("io_node", "text", "data"),
    "ram_cia401": lambda b: b.size("io_node", "data", "bss"),
    "amplifier_per_channel": lambda b: b.cycle("128_channels") / 128,
    "amplifier_per_alarm": lambda b: (b.cycle("1024_alarms") - b.cycle("128_channels")) / 1024,
    "amplifier_vs_loop": lambda b: b.cycle("1024_alarms") / b.cycle("plain_loop"),
    "amplifier_growth": lambda b: (b.cycle("128_channels") / 128) / (b.cycle("12_channels") / 12),
    "amplifier_cortex_m4": lambda b: b.emulated("amplifier_cortex_m4"),
    "flash_amplifier": lambda b: b.size("amplifier", "text", "data"),
    "stack_depth": lambda b: b.stack("libraries"),
    "amplifier_on_demand": lambda b: b.cycle("on_demand") / 128,
    "amplifier_cortex_m4_mean": lambda b: b.emulated("amplifier_cortex_m4_mean"),
    "amplifier_cortex_m4_leap": lambda b: b.emulated("amplifier_cortex_m4_leap"),
    "amplifier_cortex_m4_retype": lambda b: b.emulated("amplifier_cortex_m4_retype"),
    "flash_amplifier_storing": lambda b: b.size("storing_amplifier", "text", "data"),
    "stack_depth_amplifier": lambda b: b.stack("storing_amplifier"),
    "stack_depth_cia401": lambda b: b.stack("io_node", in_binding=True),
    "stack_depth_canopen": lambda b: b.stack("libraries", in_binding=True),
    "controller_per_channel": lambda b: b.count("controller", "16_zones", 1000) / 16,
    "simulated_device": lambda b: b.count("fleet", "counted", 2) / SHOT,
    TIMED: Bench.devices_per_core,
}


def measure(build: Path, names: list[str]) -> dict[str, float]:
    bench = Bench(build)
    figures = {}
    print(f"{'figure':28}{'value':>10}{'target':>10}")
    for name in names:
        value = figures[name] = round(FIGURES[name](bench), 2)
        target = TARGETS.get(name)
        verdict = "" if target is None else f"{target:10g}  {'ok' if value <= target else 'MISSED'}"
        print(f"{name:28}{value:10g}{verdict}", flush=True)
    return figures


def compare(figures: dict[str, float]) -> int:
    baseline = numbers_in(BASELINE.read_text())
    faults = [f"{name} is in only one file." for name in figures.keys() ^ baseline.keys()]
    for name in (figures.keys() & baseline.keys()) - {TIMED}:
        if figures[name] > baseline[name] * TOLERANCE:
            faults.append(f"{name} has grown from {baseline[name]:g} to {figures[name]:g}.")
    print("\n".join(sorted(faults)) or "Nothing has grown by more than 5 %.")
    if faults:
        print(f"If that is meant, copy figures.tsv to {BASELINE} and update docs/performance.md.")
    return 1 if faults else 0


def main(arguments: list[str]) -> int:
    if not arguments or not set(arguments[1:]) <= {*FIGURES, "--compare"}:
        print(f"{__doc__}\nThe figures: {' '.join(FIGURES)}", file=sys.stderr)
        return 2
    build, names = Path(arguments[0]).resolve(), arguments[1:]
    results = build / "figures.tsv"
    if "--compare" in names:
        return compare(numbers_in(results.read_text()))
    if names:
        measure(build, names)
        return 0
    results.unlink(missing_ok=True)
    figures = measure(build, list(FIGURES))
    results.write_text("".join(f"{name}\t{value:g}\n" for name, value in figures.items()))
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
