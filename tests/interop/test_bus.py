"""Whole buses, and what other programs make of them."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from canopen import ObjectDictionary, SdoAbortedError
from simulated import (
    NODE_ID,
    PRESETS,
    TRANSPORTS,
    add_node,
    eds_of,
    mastered,
    record,
    serve,
    wait_until,
)

ROOT = Path(__file__).parents[2]
EXAMPLE = ROOT / "examples" / "python" / "master.py"
ALL_IDS = range(1, 128)


@pytest.mark.parametrize("transport", TRANSPORTS)
def test_127_devices_answer_in_one_process(transport: str) -> None:
    devices = [f"{PRESETS[number % len(PRESETS)]}@{number}" for number in ALL_IDS]
    with serve(transport, *devices) as server, server.network() as network:
        boot_ups = [record(network, 0x700 + number) for number in ALL_IDS]
        network.nmt.state = "RESET"
        wait_until(lambda: all(frames == [b"\0"] for frames in boot_ups))
        for number in ALL_IDS:
            node = network.add_node(number, ObjectDictionary())
            node.sdo.RESPONSE_TIMEOUT = 10
            assert node.sdo.upload(0x1014, 0) == (0x80 + number).to_bytes(4, "little")


@pytest.mark.parametrize("transport", TRANSPORTS)
def test_a_data_sheet_arrives_the_same_in_segments_and_in_blocks(transport: str) -> None:
    with mastered("euromap75-1.1", transport) as (_, node):
        with node.sdo[0x2000].open(block_transfer=True) as stream:
            in_blocks = stream.read()
        assert in_blocks.startswith(b"%PDF") and in_blocks.endswith(b"%%EOF\n")
        assert node.sdo[0x2000].raw == in_blocks


def test_a_pseudo_terminal_serves_one_master_after_another() -> None:
    with serve("pty", f"euromap75@{NODE_ID}") as server:
        for _ in range(3):
            with server.network() as network:
                assert add_node(network, "euromap75").sdo[0x1008].raw == "euromap75"
            server.tell("step 20ms")


@pytest.mark.skipif(not shutil.which("tshark"), reason="tshark is not installed")
def test_tshark_decodes_every_service_and_finds_nothing_malformed(tmp_path: Path) -> None:
    capture = str(tmp_path / "run.pcap")
    with mastered("euromap75-1.1", "slcan", "--pcap", capture) as (server, node):
        tpdos = record(node.network, 0x180 + NODE_ID)
        heartbeats = record(node.network, 0x700 + NODE_ID)
        node.sdo[0x1017].raw = 10
        assert node.sdo[0x1008].raw == "euromap75-1.1"
        with node.sdo[0x2000].open(block_transfer=True) as stream:
            stream.read()
        with pytest.raises(SdoAbortedError):
            node.sdo.upload(0x3000, 0)
        node.nmt.state = "OPERATIONAL"
        node.network.sync.transmit()
        node.network.send_message(0x200 + NODE_ID, b"\x10\0")
        node.sdo[0x1016][1].raw = 100 << 16 | 50
        server.tell("input ai 1 1234")
        node.network.send_message(0x764, b"\5")
        wait_until(lambda: node.emcy.log and tpdos and heartbeats)

    def decode(*options: str) -> list[str]:
        command = ["tshark", "-n", "-r", capture, "-d", "can.subdissector,canopen", *options]
        return subprocess.run(command, capture_output=True, check=True, text=True).stdout.split()

    assert decode("-Y", "_ws.malformed || _ws.expert.severity >= warning || !canopen") == []
    identifiers = {int(each, 0) for each in decode("-T", "fields", "-e", "canopen.cob_id")}
    assert identifiers >= {0x000, 0x080, 0x089, 0x189, 0x209, 0x589, 0x609, 0x709}
    assert "0x8130" in decode("-T", "fields", "-e", "canopen.em.err_code")
    assert decode("-T", "fields", "-e", "canopen.sdo.abort_code") == ["0x06020000"]


def test_the_example_reaches_a_device_in_ten_lines(tmp_path: Path) -> None:
    lines = EXAMPLE.read_text(encoding="utf-8")
    assert len(lines.splitlines()) <= 10
    (tmp_path / "euromap75.eds").write_text(eds_of("euromap75"))
    with serve("slcan", "euromap75", "--models") as server:
        printed = subprocess.run(
            [sys.executable, "-c", lines.replace("127.0.0.1:7575", server.place)],
            cwd=tmp_path,
            env=os.environ | {"PYTHONUTF8": "1"},
            capture_output=True,
            check=True,
            encoding="utf-8",
            timeout=60,
        )
    first, *pdos = printed.stdout.splitlines()
    assert printed.stderr == ""
    assert first.startswith("euromap75 reads ") and 49 < float(first.split()[2]) < 110
    charges = [float(line.split()[2]) for line in pdos]
    assert len(charges) == 40 and min(charges) < 100 and max(charges) > 3000


def test_the_manual_shows_that_example() -> None:
    lines = EXAMPLE.read_text(encoding="utf-8")
    assert lines in (ROOT / "docs" / "serve.md").read_text(encoding="utf-8")
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert lines in readme or "import canopen" not in readme
