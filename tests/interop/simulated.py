"""Starts `ioprofile serve` on loopback, and connects python-canopen to it."""

import io
import os
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache

import can
import canopen
from canopen.objectdictionary import ObjectDictionary, ODVariable
from canopen.objectdictionary.eds import import_eds

COMMAND = os.environ.get("IOPROFILE", "ioprofile")
TRANSPORTS = ["slcan", "socketcand"]
PATIENCE_S = 10
NODE_ID = 9


def output_of(*arguments: str) -> str:
    return subprocess.run([COMMAND, *arguments], capture_output=True, check=True, text=True).stdout


PRESETS = [line.split()[0] for line in output_of("list").splitlines()]


@cache
def eds_of(preset: str) -> str:
    return output_of("describe", preset, "--format", "eds")


def entries_of(dictionary: ObjectDictionary) -> Iterator[ODVariable]:
    """All but the data types below 1000h, which the EDS lists as dummies."""
    for index in dictionary:
        if index >= 0x1000:
            found = dictionary[index]
            yield from [found] if isinstance(found, ODVariable) else found.values()


def wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE_S
    while not condition():
        assert time.monotonic() < deadline, "it did not happen in time"
        time.sleep(0.005)


class Server:
    """A running server, with one transport."""

    def __init__(self, process: subprocess.Popen[str], transport: str) -> None:
        self.process = process
        self.transport = transport
        ready = process.stdout.readline()
        assert ready.startswith("listening on "), ready
        self.place = ready.split()[-1]

    def tell(self, *lines: str) -> None:
        """Returns once the script lines have run."""
        print(*lines, "echo done", sep="\n", file=self.process.stdin, flush=True)
        while (line := self.process.stdout.readline()) != "done\n":
            assert line, "the server has ended"

    @contextmanager
    def network(self) -> Iterator[canopen.Network]:
        if self.transport == "socketcand":
            host, port = self.place.split(":")
            bus = can.Bus(interface="socketcand", channel="can0", host=host, port=int(port))
        else:
            channel = self.place if self.transport == "pty" else f"socket://{self.place}"
            bus = can.Bus(interface="slcan", channel=channel, bitrate=250000, sleep_after_open=0)
        network = canopen.Network(bus)
        network.NOTIFIER_CYCLE = 0.02
        with network.connect():
            yield network


@contextmanager
def serve(transport: str, *arguments: str, may_warn: bool = False) -> Iterator[Server]:
    """The server must end well, and without a complaint."""
    option = ["--slcan", "pty"] if transport == "pty" else [f"--{transport}", "127.0.0.1:0"]
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([COMMAND, "serve", *arguments, *option], text=True, **pipes) as process:
        try:
            yield Server(process, transport)
            process.terminate()
            complaints = process.communicate(timeout=PATIENCE_S)[1]
            lines = complaints.splitlines()
            unwanted = [line for line in lines if not (may_warn and ": warning: " in line)]
            assert (process.returncode, unwanted) == (0, [])
        finally:
            process.kill()


def add_node(network: canopen.Network, preset: str, node_id: int = NODE_ID) -> canopen.RemoteNode:
    node = network.add_node(node_id, import_eds(io.StringIO(eds_of(preset)), node_id))
    node.sdo.RESPONSE_TIMEOUT = PATIENCE_S
    return node


@contextmanager
def mastered(
    preset: str, transport: str, *options: str
) -> Iterator[tuple[Server, canopen.RemoteNode]]:
    with serve(transport, f"{preset}@{NODE_ID}", *options) as server, server.network() as network:
        yield server, add_node(network, preset)


def record(network: canopen.Network, identifier: int) -> list[bytes]:
    """A list that grows by the data of each such frame."""
    frames: list[bytes] = []
    network.subscribe(identifier, lambda _, data, __: frames.append(bytes(data)))
    return frames
