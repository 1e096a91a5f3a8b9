"""A CiA 401 module and a EUROMAP 75 amplifier, through the shared library and ctypes alone.

IOPROFILE_LIBRARY names the library's file, if it is not where the system looks.
"""

import ctypes
import os
from collections.abc import Callable, Sequence
from ctypes import (
    CFUNCTYPE,
    POINTER,
    Structure,
    byref,
    c_bool,
    c_char_p,
    c_int32,
    c_int64,
    c_size_t,
    c_uint8,
    c_uint16,
    c_uint32,
    c_void_p,
    pointer,
    sizeof,
)
from typing import Any

IOP_SENSOR_THERMOCOUPLE_N = 0x04
IOP_SENSOR_PIEZOELECTRIC = 0x4C
IOP_LIST_THERMOCOUPLE_N = 0x0008
IOP_LIST_PIEZOELECTRIC = 0x0200
IOP_CONTROL_RESET = 0x0008
IOP_CONTROL_ADC_ENABLE = 0x0010
IOP_ALARM_ABOVE = 2
IOP_BUS_LINK_LOST = 4
IOP_NEVER = 0xFFFFFFFF


def _fitted(kind: Any, value: Any) -> Any:
    """ctypes would cut an integer down to its type without a word."""
    if isinstance(value, int) and kind(value).value != value:
        raise OverflowError(f"{value} does not fit into {8 * sizeof(kind)} bits")
    return value


class _Struct(Structure):
    def __init__(self, **fields: Any) -> None:
        kinds = {field[0]: field[1] for field in self._fields_}
        if "struct_size" in kinds:
            fields["struct_size"] = sizeof(self)
        super().__init__(**{name: _fitted(kinds[name], value) for name, value in fields.items()})


class iop_range(_Struct):
    _fields_ = (("start", c_int32), ("end", c_int32))


class iop_range_group(_Struct):
    _fields_ = (("sensors", c_uint32), ("range_count", c_uint8), ("ranges", POINTER(iop_range)))


class iop_amplifier_channel(_Struct):
    _fields_ = (
        ("struct_size", c_uint32),
        ("features", c_uint32),
        ("groups", POINTER(iop_range_group)),
        ("group_count", c_uint8),
        ("sensor", c_uint8),
        ("range", c_uint8),
        ("options", c_uint8),
        ("control", c_uint16),
        ("sensitivity_digits", c_uint8),
        ("sensitivity_unit", c_uint32),
        ("shortest_reset_us", c_uint32),
        ("conversion_ns", c_uint32),
        ("timeout_us", c_uint32),
        ("detectors", c_void_p),
    )


class iop_amplifier_config(_Struct):
    _fields_ = (
        ("struct_size", c_uint32),
        ("profile", c_void_p),
        ("channel_count", c_uint16),
        ("pattern_count", c_uint16),
        ("pattern", POINTER(iop_amplifier_channel)),
    )


class iop_alarms_config(_Struct):
    _fields_ = (
        ("struct_size", c_uint32),
        ("profile", c_void_p),
        ("channel_count", c_uint16),
        ("alarms_per_channel", c_uint8),
    )


class iop_digital_inputs_config(_Struct):
    _fields_ = (
        ("struct_size", c_uint32),
        ("profile", c_void_p),
        ("line_count", c_uint16),
        ("filter_us", c_uint32),
    )


class iop_digital_outputs_config(_Struct):
    _fields_ = iop_digital_inputs_config._fields_


class iop_config(_Struct):
    """This and iop_hooks may end after the last field that is needed."""

    _fields_ = (
        ("struct_size", c_uint32),
        ("listed_only", c_bool),
        ("objects", c_void_p),
        ("object_support", c_void_p),
        ("identity", c_void_p),
        ("amplifier", POINTER(iop_amplifier_config)),
        ("alarms", POINTER(iop_alarms_config)),
        ("digital_inputs", POINTER(iop_digital_inputs_config)),
        ("digital_outputs", POINTER(iop_digital_outputs_config)),
    )


_HOOKS = {
    "changed": CFUNCTYPE(None, c_void_p, c_uint16, c_uint8),
    "digital_output": CFUNCTYPE(None, c_void_p, c_uint16, c_uint8),
    "start_sampling": CFUNCTYPE(None, c_void_p, c_uint16, c_uint16),
    "channel_reset": CFUNCTYPE(None, c_void_p, c_uint16, c_bool),
    "range_selected": CFUNCTYPE(None, c_void_p, c_uint16, c_uint16, c_uint16),
}


class iop_hooks(_Struct):
    _fields_ = (
        ("struct_size", c_uint32),
        ("context", c_void_p),
        ("changed", _HOOKS["changed"]),
        ("emergency", c_void_p),
        ("digital_output", _HOOKS["digital_output"]),
        ("analog_output", c_void_p),
        ("start_sampling", _HOOKS["start_sampling"]),
        ("channel_reset", _HOOKS["channel_reset"]),
        ("range_selected", _HOOKS["range_selected"]),
    )


class iop_culprit(_Struct):
    _fields_ = (
        ("structure", c_void_p),
        ("channel", c_uint16),
        ("index", c_uint16),
        ("sub", c_uint8),
    )


_library = ctypes.CDLL(os.environ.get("IOPROFILE_LIBRARY", "libioprofile.so.1"))


def _function(name: str, result: Any, *kinds: Any) -> Callable[..., Any]:
    function = _library[name]
    function.restype = result
    function.argtypes = kinds
    return lambda *values: function(*map(_fitted, kinds, values))


_ENTRY = (c_void_p, c_uint16, c_uint8)
_status_text = _function("iop_status_text", c_char_p, c_int32)
_abort_text = _function("iop_abort_text", c_char_p, c_uint32)
_size = _function("iop_device_size", c_size_t, c_void_p)
_init = _function("iop_device_init", c_int32, c_void_p, c_size_t, *[c_void_p] * 4)
_process = _function("iop_process", c_uint32, c_void_p, c_uint32, c_bool)
_set_inputs = _function("iop_set_analog_inputs", c_int32, c_void_p, c_uint16, c_uint16, c_void_p)
_set_lines = _function("iop_set_digital_inputs", c_int32, c_void_p, c_uint16, c_uint16, c_char_p)
_notify = _function("iop_notify", c_int32, c_void_p, c_uint8)
_get = _function("iop_get_integer", c_uint32, *_ENTRY, POINTER(c_int64))
_set = _function("iop_set_integer", c_uint32, *_ENTRY, c_int64)


class Error(Exception):
    """A call has failed. `code` is its iop_status."""

    def __init__(self, code: int, channel: int = 0) -> None:
        super().__init__((f"channel {channel}: " if channel else "") + _status_text(code).decode())
        self.code = code


class Abort(Exception):
    """The dictionary has refused an access. `code` is the abort code of CiA 301."""

    def __init__(self, code: int, index: int, sub: int) -> None:
        super().__init__(f"{index:04X}h:{sub:02X}: {_abort_text(code).decode()}")
        self.code = code


class Device:
    """Override the hooks that you need. `device[index, sub]` is a number of the dictionary."""

    def __init__(self, config: iop_config) -> None:
        # The device points into these three, and ctypes keeps alive what they point to.
        self._config = config
        self._hooks = iop_hooks(**{name: kind(self._guard(name)) for name, kind in _HOOKS.items()})
        self._memory = ctypes.create_string_buffer(_size(byref(self._config)))
        self._device = c_void_p()
        self._raised: list[BaseException] = []
        culprit = iop_culprit()
        pointers = map(byref, (self._config, self._hooks, self._device, culprit))
        if status := _init(self._memory, len(self._memory), *pointers):
            raise Error(status, culprit.channel)

    def _guard(self, name: str) -> Callable[..., None]:
        """An exception cannot pass through C, so it waits for the end of the cycle."""

        def hook(_context: None, *values: int) -> None:
            try:
                getattr(self, name)(*values)
            except BaseException as error:  # noqa: BLE001 - process() raises it
                self._raised.append(error)

        return hook

    def process(self, elapsed_us: int, sync: bool = False) -> int | None:
        """Runs a cycle, and returns the microseconds until the next is needed, if one is.

        If hooks raise, the others still fire. Then this raises the first, with a note of the rest.
        """
        wait_us: int = _process(self._device, elapsed_us, sync)
        if self._raised:
            (first, *rest), self._raised = self._raised, []
            for error in rest:
                first.add_note(f"A later hook raised {error!r}")
            raise first
        return None if wait_us == IOP_NEVER else wait_us

    def set_inputs(self, first_channel: int, samples: Sequence[int]) -> None:
        array = (c_int32 * len(samples))(*(_fitted(c_int32, sample) for sample in samples))
        if status := _set_inputs(self._device, first_channel, len(samples), array):
            raise Error(status)

    def set_lines(self, first_group: int, levels: bytes) -> None:
        if status := _set_lines(self._device, first_group, len(levels), levels):
            raise Error(status)

    def notify(self, event: int) -> None:
        if status := _notify(self._device, event):
            raise Error(status)

    def __getitem__(self, entry: tuple[int, int]) -> int:
        value = c_int64()
        if code := _get(self._device, *entry, byref(value)):
            raise Abort(code, *entry)
        return value.value

    def __setitem__(self, entry: tuple[int, int], value: int) -> None:
        if code := _set(self._device, *entry, value):
            raise Abort(code, *entry)

    def changed(self, index: int, sub: int) -> None:
        """Hook: a mappable entry has news."""

    def digital_output(self, group: int, levels: int) -> None:
        """Hook: drive these eight lines."""

    def start_sampling(self, first_channel: int, count: int) -> None:
        """Hook: start these conversions, and answer with set_inputs(), here or later."""

    def channel_reset(self, channel: int, active: bool) -> None:
        """Hook: a channel's reset begins or ends."""

    def range_selected(self, channel: int, sensor: int, range_number: int) -> None:
        """Hook: set the hardware to this sensor type and range."""


def _profile(name: str) -> c_void_p:
    return ctypes.cast(_library[name], c_void_p)


class DigitalModule(Device):
    """The digital lines of CiA 401 v3.0."""

    def __init__(self, input_count: int, output_count: int) -> None:
        inputs = iop_digital_inputs_config(
            profile=_profile("iop_cia401_digital_inputs"), line_count=input_count
        )
        outputs = iop_digital_outputs_config(
            profile=_profile("iop_cia401_digital_outputs"), line_count=output_count
        )
        config = iop_config(digital_inputs=pointer(inputs), digital_outputs=pointer(outputs))
        super().__init__(config)


def channel(
    sensor: int, sensors: int, ranges: Sequence[tuple[int, int]], **fields: int
) -> iop_amplifier_channel:
    """A channel with one group of ranges. `fields` are further ones of its struct."""
    array = (iop_range * len(ranges))(*(iop_range(start=start, end=end) for start, end in ranges))
    group = iop_range_group(sensors=sensors, range_count=len(ranges), ranges=array)
    return iop_amplifier_channel(sensor=sensor, groups=pointer(group), group_count=1, **fields)


class Amplifier(Device):
    """A EUROMAP 75 v1.2 amplifier with alarms."""

    def __init__(self, channels: Sequence[iop_amplifier_channel], alarms_per_channel: int) -> None:
        count = len(channels)
        amplifier = iop_amplifier_config(
            profile=_profile("iop_euromap75_amplifier"),
            channel_count=count,
            pattern_count=count,
            pattern=(iop_amplifier_channel * count)(*channels),
        )
        alarms = iop_alarms_config(
            profile=_profile("iop_euromap75_alarms"),
            channel_count=count,
            alarms_per_channel=alarms_per_channel,
        )
        super().__init__(iop_config(amplifier=pointer(amplifier), alarms=pointer(alarms)))
