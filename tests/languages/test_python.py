"""examples/python, which must be on PYTHONPATH."""

import ctypes
import gc
import os
import subprocess
import sys
import unittest
from pathlib import Path

import ioprofile as iop

ROOT = Path(__file__).resolve().parents[2]


def thermocouple(**fields):
    fields.setdefault("control", iop.IOP_CONTROL_ADC_ENABLE)
    sensor = (iop.IOP_SENSOR_THERMOCOUPLE_N, iop.IOP_LIST_THERMOCOUPLE_N)
    return iop.channel(*sensor, [(-1000, 500000), (0, 900000)], **fields)


def claims_about(struct):
    name = struct.__name__
    if struct in (iop.iop_config, iop.iop_hooks):  # which may end early
        yield f"{name} all_of_{name};"
    else:  # A field that the module lacks may hide in padding, but not from this initialiser.
        yield f"{name} all_of_{name} = {{{', '.join('0' for _ in struct._fields_)}}};"
        yield f"CLAIM(sizeof({name}) == {ctypes.sizeof(struct)});"
    for field, _ in struct._fields_:
        place = getattr(struct, field)
        yield f"CLAIM(offsetof({name}, {field}) == {place.offset});"
        yield f"CLAIM(sizeof all_of_{name}.{field} == {place.size});"


class Module(unittest.TestCase):
    def test_structs_and_constants_are_those_of_the_headers(self):
        lines = ["#include <ioprofile/ioprofile.h>", "#define CLAIM(x) _Static_assert(x, #x)"]
        for name, value in vars(iop).items():
            if name.startswith("iop_"):
                lines += claims_about(value)
            elif name.startswith("IOP_"):
                lines.append(f"CLAIM({name} == {value});")
        self.assertIn("CLAIM(offsetof(iop_config, struct_size) == 0);", lines)
        command = [os.environ.get("CC", "cc"), "-Wextra", "-Werror", "-fsyntax-only", "-xc", "-"]
        subprocess.run([*command, f"-I{ROOT}/include"], input="\n".join(lines).encode(), check=True)

    def test_the_program_sees_the_alarm_set_and_clear(self):
        program = [sys.executable, ROOT / "examples/python/pressure_alarm.py"]
        expected = (ROOT / "tests/languages/pressure_alarm.txt").read_text()
        self.assertEqual(subprocess.check_output(program, text=True), expected)

    def test_the_manuals_module_prints_what_its_comments_say(self):
        page = (ROOT / "docs/integration/python.md").read_text()
        program = page.split("```python\n")[1].split("```")[0]
        expected = [line.split("  # ")[1] for line in program.splitlines() if "  # " in line]
        self.assertEqual(len(expected), 3)
        printed = subprocess.check_output([sys.executable, "-c", program], text=True)
        self.assertEqual(printed.splitlines(), expected)

    def test_an_exception_in_a_hook_is_raised_once_the_cycle_is_done(self):
        class Failing(iop.Amplifier):
            def range_selected(self, channel, sensor, range_number):
                raise KeyboardInterrupt if channel == 1 else ValueError("second")

            def start_sampling(self, first_channel, count):
                self.set_inputs(first_channel, [-7] * count)

        amplifier = Failing([thermocouple()] * 2, 1)
        with self.assertRaises(KeyboardInterrupt) as caught:
            amplifier.process(1000, sync=True)
        self.assertEqual(caught.exception.__notes__, ["A later hook raised ValueError('second')"])
        self.assertEqual(amplifier[0x9130, 2], -7)
        amplifier.process(1000, sync=True)

    def test_a_reset_reaches_its_hook_and_names_its_end(self):
        heard = []
        amplifier = iop.Amplifier([thermocouple(shortest_reset_us=5000)], 1)
        amplifier.channel_reset = lambda *values: heard.append(values)
        self.assertIsNone(amplifier.process(0))
        amplifier[0x6162, 1] = iop.IOP_CONTROL_RESET
        amplifier[0x6162, 1] = 0
        self.assertEqual(amplifier.process(0), 5000)
        amplifier.process(5000)
        self.assertEqual(heard, [(1, True), (1, False)])

    def test_the_configuration_outlives_its_makers(self):
        amplifier = iop.Amplifier([thermocouple()], 1)
        gc.collect()
        litter = [ctypes.create_string_buffer(b"\x7f" * (size % 200)) for size in range(5000)]
        amplifier.set_inputs(1, [500001])
        amplifier.process(1000, sync=True)
        self.assertEqual(amplifier[0x6152, 1], 0x0012)  # overload, with the ADC enabled
        del litter

    def test_errors_name_their_cause(self):
        with self.assertRaisesRegex(iop.Error, "^channel 2: .*range"):
            iop.Amplifier([thermocouple(), thermocouple(range=3)], 1)
        amplifier = iop.Amplifier([thermocouple()], 1)
        with self.assertRaisesRegex(iop.Error, "channel"):
            amplifier.set_inputs(2, [0])
        with self.assertRaisesRegex(iop.Abort, "^6508h:01: ") as caught:
            amplifier[0x6508, 1] = 8
        self.assertEqual(caught.exception.code, 0x06090031)
        with self.assertRaises(iop.Abort) as caught:
            amplifier[0x5FFF, 0]
        self.assertEqual(caught.exception.code, 0x06020000)

    def test_a_number_that_does_not_fit_is_refused(self):
        amplifier = iop.Amplifier([thermocouple()], 1)
        self.assertRaises(OverflowError, amplifier.set_inputs, 1, [2**31])
        self.assertRaises(OverflowError, amplifier.__getitem__, (0x19130, 1))
        self.assertRaises(OverflowError, amplifier.process, -1)
        self.assertRaises(OverflowError, thermocouple, range=257)
