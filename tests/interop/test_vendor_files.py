"""python-canopen as the master of devices that vendors' own EDS files have become.

python-canopen cannot import all of these files, so what they list is read here with configparser.
"""

import configparser
import io
import os
import re
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import canopen
import pytest
from canopen.objectdictionary.eds import import_eds
from simulated import NODE_ID, PATIENCE_S, TRANSPORTS, Server, output_of, record, serve, wait_until

DATA = os.environ.get("IOP_REFERENCE_DATA")
FILES = sorted(Path(DATA, "eds").glob("*.eds")) if DATA else []
SIZES = {1: 1, 2: 1, 3: 2, 4: 4, 5: 1, 6: 2, 7: 4, 8: 4}
REAL32, VISIBLE_STRING = 8, 9
WRITE_ONLY, READ_ONLY, NO_OBJECT = 0x06010001, 0x06010002, 0x06020000
MASTER_ID = 100
STATUS = 0x6150  # it is live, and a channel that starts switched off is invalid

pytestmark = pytest.mark.skipif(not DATA, reason="IOP_REFERENCE_DATA names no folder")


def listed(path: Path) -> dict[tuple[int, int], configparser.SectionProxy]:
    parser = configparser.RawConfigParser(strict=False)
    parser.read(path, encoding="cp1252")
    entries = {}
    for name in parser.sections():
        match = re.fullmatch(r"([1-9A-F][0-9A-F]{3})(?:SUB([0-9A-F]+))?", name.upper())
        if match and "AccessType" in parser[name]:
            entries[int(match[1], 16), int(match[2] or "0", 16)] = parser[name]
    return entries


def default_of(section: configparser.SectionProxy) -> bytes | None:
    text = section.get("ParameterValue") or section.get("DefaultValue")
    data_type = int(section["DataType"], 0)
    if not text or text == "0x0x":
        return None
    if data_type == VISIBLE_STRING:
        return text.encode()
    if data_type == REAL32:
        return struct.pack("<f", float(text))
    number = sum(NODE_ID if "node" in term.lower() else int(term, 0) for term in text.split("+"))
    return number.to_bytes(SIZES[data_type], "little", signed=number < 0)


def upload(node: canopen.RemoteNode, index: int, sub: int) -> bytes | int:
    try:
        return node.sdo.upload(index, sub)
    except canopen.SdoAbortedError as abort:
        return abort.code


@contextmanager
def vendor(name: str, transport: str = "slcan") -> Iterator[tuple[Server, canopen.RemoteNode]]:
    """The master knows the device by the EDS that `describe` writes for the file."""
    path = next(str(path) for path in FILES if name in path.name)
    written = io.StringIO(output_of("describe", path, "--format", "eds"))
    with (
        serve(transport, f"{path}@{NODE_ID}", may_warn=True) as server,
        server.network() as network,
    ):
        node = network.add_node(NODE_ID, import_eds(written, NODE_ID))
        node.sdo.RESPONSE_TIMEOUT = PATIENCE_S
        yield server, node


def output(server: Server, pin: str) -> int:
    print("output", pin, file=server.process.stdin, flush=True)
    while not (line := server.process.stdout.readline()).startswith(pin):
        assert line, "the server has ended"
    return int(line.split()[-1])


@pytest.mark.parametrize("transport", TRANSPORTS)
@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_every_listed_entry_answers_as_the_file_says(path: Path, transport: str) -> None:
    entries = listed(path)
    with vendor(path.name, transport) as (_, node):
        node.object_dictionary = node.sdo.od = canopen.ObjectDictionary()  # nothing is cut to size
        answers = {place: upload(node, *place) for place in entries}
        for index in {0x1006, 0x1015, 0x1019, 0x6003, 0x9130} - {index for index, _ in entries}:
            assert upload(node, index, 0) == NO_OBJECT
        for place, section in entries.items():
            if section["AccessType"] in ("ro", "const"):
                with pytest.raises(canopen.SdoAbortedError) as abort:
                    node.sdo.download(*place, b"\0")
                assert abort.value.code == READ_ONLY
    assert len(entries) > 30
    for place, section in entries.items():
        answer, data_type = answers[place], int(section["DataType"], 0)
        if section["AccessType"] == "wo":
            assert answer == WRITE_ONLY, section
        elif data_type in SIZES or isinstance(answer, bytes):
            assert isinstance(answer, bytes), section
            assert len(answer) == SIZES.get(data_type, len(answer)), section
            assert default_of(section) in (None, answer) or place[0] == STATUS, section
        else:  # CiA 301 has no reply for an empty string
            assert (answer, default_of(section)) == (0x08000024, None), section


@pytest.mark.parametrize("name", ["peak", "selectron"])
def test_polarity_acts_on_an_input(name: str) -> None:
    with vendor(name) as (server, node):
        server.tell("input di 2 1", "step 2ms")
        assert node.sdo[0x6000][1].raw == 0x02
        node.sdo[0x6002][1].raw = 0x03
        server.tell("step 2ms")
        assert node.sdo[0x6000][1].raw == 0x01


def test_a_limit_sends_the_default_tpdo() -> None:
    with vendor("phyPS") as (server, node):
        node.sdo[0x6421][1].raw = 1
        node.sdo[0x6424][1].raw = 1000
        node.sdo[0x6423].raw = True
        frames = record(node.network, 0x280 + NODE_ID)
        node.nmt.state = "OPERATIONAL"
        wait_until(frames.__len__)
        server.tell("input ai 1 999", "step 5ms", "input ai 1 1001", "step 5ms")
        wait_until(lambda: len(frames) > 1)
        assert [struct.unpack_from("<h", frame)[0] for frame in frames] == [0, 1001]


@pytest.mark.parametrize(
    ("name", "sample", "index", "value"),
    [("delmic", 1500, 0x6130, 1.5), ("hydac", 2048, 0x7130, 2000), ("IoX4", -1230, 0x7130, -123)],
)
def test_an_input_moves_the_process_value(name: str, sample: int, index: int, value: float) -> None:
    with vendor(name) as (server, node):
        if 0x6112 in node.object_dictionary:
            node.sdo[0x6112][1].raw = 1
        server.tell(f"input ai 1 {sample}", "step 5ms")
        assert node.sdo[index][1].raw == value


@pytest.mark.parametrize(
    ("name", "settings", "pin", "driven", "fallen"),
    [
        ("peak", {0x6200: 1, 0x6206: 1}, "do 1", 1, 0),
        ("phyPS", {0x6411: 300, 0x6444: -7}, "ao 1", 300, -7),
        ("IoX6", {0x6310: 12, 0x7300: 500, 0x6340: 1, 0x7341: 20}, "ao 1", 5000, 20),
    ],
)
def test_an_output_falls_back_without_the_masters_heartbeat(
    name: str, settings: dict[int, int], pin: str, driven: int, fallen: int
) -> None:
    with vendor(name) as (server, node):
        for index, value in settings.items():
            node.sdo[index][1].raw = value
        node.sdo[0x1016][1].raw = MASTER_ID << 16 | 20
        assert output(server, pin) == driven
        node.network.send_message(0x700 + MASTER_ID, b"\x05")
        wait_until(lambda: output(server, pin) == fallen)
