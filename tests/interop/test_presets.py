"""python-canopen as the master of every preset, knowing it by its EDS alone."""

from collections.abc import Callable
from pathlib import Path

import canopen
import pytest
from canopen.objectdictionary import NUMBER_TYPES, ODVariable
from simulated import NODE_ID, PRESETS, TRANSPORTS, entries_of, mastered, record, wait_until

pytestmark = [
    pytest.mark.parametrize("transport", TRANSPORTS),
    pytest.mark.parametrize("preset", PRESETS),
]

NO_DATA = 0x08000024
WRITE_ONLY = 0x06010001
HEARTBEAT = 0x700 + NODE_ID
MASTER_ID = 100


def upload(node: canopen.RemoteNode, entry: ODVariable) -> bytes | int:
    """The value or the abort code. Unlike `sdo.upload`, it does not cut a value to size."""
    try:
        with node.sdo.open(entry.index, entry.subindex, buffering=0) as stream:
            return stream.read()
    except canopen.SdoAbortedError as abort:
        return abort.code


def is_as_described(entry: ODVariable, answer: bytes | int) -> bool:
    if not entry.readable:
        return answer == WRITE_ONLY
    if isinstance(answer, int):
        return answer == NO_DATA and entry.default in (None, "", b"")
    if entry.data_type in NUMBER_TYPES and 8 * len(answer) != len(entry):
        return False
    return entry.default in (None, "", b"") or answer == entry.encode_raw(entry.default)


def test_every_entry_reads_as_the_eds_says(preset: str, transport: str) -> None:
    with mastered(preset, transport) as (_, node):
        entries = list(entries_of(node.object_dictionary))
        answers = [upload(node, entry) for entry in entries]
        assert node.sdo[0x1008].raw
    assert [
        f"{entry.index:04X}:{entry.subindex:02X} is {answer!r}, not {entry.default!r}"
        for entry, answer in zip(entries, answers)
        if not is_as_described(entry, answer)
    ] == []
    assert sum(entry.default is not None for entry in entries) > len(entries) / 4


def remappable(pdos: canopen.pdo.PdoBase) -> list[canopen.pdo.PdoMap]:
    return [pdo for pdo in pdos.values() if pdo.map_array[0].writable]


def first_input(node: canopen.RemoteNode) -> ODVariable:
    """The first analogue input as an integer: that of CiA 401, or of CiA 404 and EUROMAP 75."""
    is_cia401 = node.sdo[0x1000].raw & 0xFFFF == 401
    indices = [0x6401] if is_cia401 else [0x9130, 0x7130]
    return next(node.object_dictionary[i][1] for i in indices if i in node.object_dictionary)


def remap_to_sync(node: canopen.RemoteNode, entry: ODVariable) -> Callable[[], int]:
    """Returns a function that fetches the entry by TPDO."""
    pdo = remappable(node.tpdo)[0]
    pdo.read()
    pdo.clear()
    pdo.add_variable(entry.index, entry.subindex)
    pdo.cob_id = 0x1F5
    pdo.trans_type = 1
    pdo.enabled = True
    pdo.save()

    def fetch() -> int:
        frames = record(node.network, 0x1F5)
        node.network.sync.transmit()
        wait_until(lambda: frames)
        return pdo[entry.index].raw

    return fetch


def start_fixed_tpdo(node: canopen.RemoteNode, entry: ODVariable) -> Callable[[], int]:
    """Likewise, for the vendors' devices. Their TPDO 2 has a fixed mapping, and runs on a timer."""
    is_multiplexed = 0x6F00 in node.object_dictionary
    if is_multiplexed:
        node.sdo[0x6F00][2].raw = 2400  # in 0.1 ms
    else:
        node.sdo[0x1801][5].raw = 50
    mapping = node.sdo[0x1A01]
    links = [mapping[sub].raw for sub in range(1, mapping[0].raw + 1)]
    position = [link >> 16 for link in links].index(0x7400 if is_multiplexed else entry.index)
    start = sum(link & 0xFF for link in links[:position]) // 8

    def fetch() -> int:
        frames = record(node.network, 0x280 + NODE_ID)

        def of_first_channel() -> list[bytes]:
            return [data for data in frames if data[0] == 1 or not is_multiplexed]

        wait_until(of_first_channel)
        return int.from_bytes(of_first_channel()[0][start : start + 2], "little", signed=True)

    return fetch


def test_a_tpdo_carries_the_input(preset: str, transport: str) -> None:
    with mastered(preset, transport) as (server, node):
        node.nmt.state = "PRE-OPERATIONAL"
        entry = first_input(node)
        fetch = (remap_to_sync if remappable(node.tpdo) else start_fixed_tpdo)(node, entry)
        node.nmt.state = "OPERATIONAL"
        values = []
        for sample in (3000, 8000):
            server.tell(f"input ai 1 {sample}", "step 300ms")
            values.append(entry.decode_raw(upload(node, entry)))
            assert fetch() == values[-1]
        assert 0 < values[0] < values[1]


def test_a_remapped_rpdo_writes_its_entry(preset: str, transport: str) -> None:
    with mastered(preset, transport) as (_, node):
        if not remappable(node.rpdo):
            pytest.skip("the device has no RPDO that can be remapped")
        # An analogue output, an alarm level, or an amplifier's control word.
        known = node.object_dictionary
        entries = [known[index][2] for index in (0x6411, 0x750A, 0x6162, 0x6160) if index in known]
        entry = next(each for each in entries if each.pdo_mappable and each.writable)
        pdo = remappable(node.rpdo)[0]
        pdo.read()
        pdo.clear()
        pdo.add_variable(entry.index, entry.subindex)
        pdo.cob_id = 0x275
        pdo.trans_type = 255
        pdo.enabled = True
        pdo.save()
        node.nmt.state = "OPERATIONAL"
        pdo[0].raw = 0x50
        pdo.transmit()
        assert node.sdo[entry.index][2].raw == 0x50


def test_the_node_tells_its_state(preset: str, transport: str) -> None:
    with mastered(preset, transport) as (server, node):
        frames = record(node.network, HEARTBEAT)
        has_heartbeat = 0x1017 in node.object_dictionary
        if has_heartbeat:
            node.sdo[0x1017].raw = 20

        def shows(code: int) -> bool:
            if not has_heartbeat:
                server.tell(f"can {HEARTBEAT:03X}#R1")
            return bool(frames) and frames[-1][0] & 0x7F == code

        for state, code in [("OPERATIONAL", 5), ("STOPPED", 4), ("PRE-OPERATIONAL", 127)]:
            node.nmt.state = state
            wait_until(lambda code=code: shows(code))
        node.nmt.state = "RESET"
        wait_until(lambda: b"\0" in frames)


def test_a_master_that_falls_silent_raises_an_emergency(preset: str, transport: str) -> None:
    with mastered(preset, transport) as (server, node):
        if 0x1016 in node.object_dictionary:
            node.sdo[0x1016][1].raw = MASTER_ID << 16 | 50
            node.network.send_message(0x700 + MASTER_ID, b"\5")
        else:
            node.sdo[0x100C].raw = 25
            node.sdo[0x100D].raw = 2
            server.tell(f"can {HEARTBEAT:03X}#R1")
        wait_until(lambda: any(error.code == 0x8130 for error in node.emcy.log))
        assert node.sdo[0x1001].raw & 1


def test_saved_parameters_outlive_the_process(preset: str, transport: str, tmp_path: Path) -> None:
    store = ["--store", str(tmp_path / "parameters")]
    with mastered(preset, transport, *store) as (_, node):
        index = 0x1017 if 0x1017 in node.object_dictionary else 0x100C
        node.sdo[index].raw = 1234
        node.store()
        node.sdo[index].raw = 4321
    with mastered(preset, transport, *store) as (_, node):
        assert node.sdo[index].raw == 1234
        node.restore()
    with mastered(preset, transport, *store) as (_, node):
        assert node.sdo[index].raw == node.sdo[index].od.default
