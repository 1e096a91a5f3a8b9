"""pymodbus is the master of examples/modbus, whose program IOP_MODBUS_SERVER names."""

import os
import socket
import struct
import subprocess
import unittest

from pymodbus.client import ModbusTcpClient

OUTPUT_IMAGE, REQUEST, INPUT_IMAGE, RESPONSE = 0, 200, 400, 600
READ, WRITE = 1, 2
ILLEGAL_FUNCTION, ILLEGAL_ADDRESS, ILLEGAL_VALUE = 1, 2, 3
INVALID, OVERLOAD, RESET, ADC = 0x01, 0x02, 0x08, 0x10
PIEZO = 0x4C
STEP = 100000  # of channel 1, with each conversion


def to_registers(data):
    data += bytes(len(data) % 2)
    return list(struct.unpack(f"<{len(data) // 2}H", data))


def to_bytes(reply):
    return struct.pack(f"<{len(reply.registers)}H", *reply.registers)


def output_image(controls, range_number=1):
    channels = (struct.pack("<HBB", control, range_number, PIEZO) for control in controls)
    return to_registers(bytes([len(controls), 0]) + b"".join(channels))


class Server(unittest.TestCase):
    def setUp(self):
        command = [os.environ["IOP_MODBUS_SERVER"], "127.0.0.1", "0"]
        self.server = self.enterContext(subprocess.Popen(command, stdout=subprocess.PIPE))
        self.addCleanup(self.server.terminate)
        self.port = int(self.server.stdout.readline().split(b":")[1])
        self.master = self.enterContext(ModbusTcpClient("127.0.0.1", port=self.port, timeout=10))

    def tearDown(self):
        self.assertIsNone(self.server.poll())

    def exchange(self, write_to, values, read_from, count):
        return self.master.readwrite_registers(
            write_address=write_to, values=values, read_address=read_from, read_count=count
        )

    def cycle(self, controls, range_number=1):
        """Returns the alarms' states, and each channel's status and value."""
        values = output_image(controls, range_number)
        image = to_bytes(self.exchange(OUTPUT_IMAGE, values, INPUT_IMAGE, 1 + 3 * len(controls)))
        self.assertEqual(image[0], len(controls))
        return image[1], list(struct.iter_unpack("<Hi", image[2:]))

    def request(self, values):
        response = to_bytes(self.exchange(REQUEST, values, RESPONSE, 125))
        return *struct.unpack_from("<IH", response), response[6:]

    def read(self, index, sub):
        abort, size, data = self.request([READ, index, sub, 0])
        return abort or data[:size]

    def write(self, index, sub, data):
        return self.request([WRITE, index, sub, len(data), *to_registers(data)])[0]

    def test_each_output_image_is_a_sync(self):
        for count in (1, 2, 3):
            _, channels = self.cycle([ADC, ADC, 0, ADC])
            step = count * STEP
            self.assertEqual(
                channels, [(ADC, step), (ADC, 2 * step), (INVALID, 0), (ADC, 4 * step)]
            )

    def test_separate_writes_and_reads_work_too(self):
        self.assertFalse(self.master.write_registers(OUTPUT_IMAGE, output_image([ADC])).isError())
        for _ in range(2):
            reply = self.master.read_holding_registers(INPUT_IMAGE, count=4)
            self.assertEqual(reply.registers, [1, ADC, STEP & 0xFFFF, STEP >> 16])

    def test_the_image_selects_the_range_and_resets(self):
        statuses = [self.cycle([ADC] * 4)[1][3][0] for _ in range(6)]
        self.assertEqual(statuses, [ADC] * 5 + [ADC | OVERLOAD])  # 2000 pC is the range's end
        self.assertEqual(self.cycle([ADC] * 4, range_number=2)[1][3], (ADC, 28 * STEP))
        self.assertEqual(self.cycle([ADC | RESET])[1], [(ADC | RESET | INVALID, 0)])

    def test_an_alarm_set_by_requests_shows_in_the_image_of_its_sample(self):
        self.assertEqual(self.write(0x950A, 2, struct.pack("<i", 6 * STEP)), 0)
        self.assertEqual(self.write(0x6508, 2, b"\x02"), 0)
        self.assertEqual([self.cycle([ADC] * 4)[0] for _ in range(4)], [0, 0, 3, 3])
        self.assertEqual(self.read(0x650D, 2), b"\x01")

    def test_objects_are_read_whole_or_from_an_offset(self):
        self.assertEqual(self.read(0x6E00, 0), struct.pack("<I", 0x0102034B))
        ranges = self.read(0x61E4, 1)
        self.assertTrue(ranges.endswith(struct.pack("<4i", 0, 2000000, 0, 20000000)))
        abort, size, data = self.request([READ, 0x61E4, 1, 5])
        self.assertEqual((abort, size, data[: size - 5]), (0, len(ranges), ranges[5:]))

    def test_a_refused_request_gives_its_abort_code(self):
        self.assertEqual(self.read(0x5FFF, 0), 0x06020000)
        self.assertEqual(self.read(0x9130, 5), 0x06090011)
        self.assertEqual(self.write(0x9130, 1, bytes(4)), 0x06010002)
        self.assertEqual(self.write(0x6508, 1, b"\x08"), 0x06090031)
        self.assertEqual(self.write(0x6508, 1, bytes(234)), 0x06070012)

    def test_a_refused_message_changes_nothing(self):
        image = output_image([ADC])
        for reply, exception in [
            (self.master.write_register(OUTPUT_IMAGE, 1), ILLEGAL_FUNCTION),
            (self.master.write_registers(OUTPUT_IMAGE + 1, image), ILLEGAL_ADDRESS),
            (self.master.write_registers(INPUT_IMAGE, image), ILLEGAL_ADDRESS),
            (self.exchange(OUTPUT_IMAGE, image, RESPONSE + 1, 125), ILLEGAL_ADDRESS),
            (self.exchange(OUTPUT_IMAGE, image, OUTPUT_IMAGE, 1), ILLEGAL_ADDRESS),
            (self.master.write_registers(OUTPUT_IMAGE, [*image, 0]), ILLEGAL_VALUE),
            (self.master.write_registers(OUTPUT_IMAGE, output_image([ADC] * 5)), ILLEGAL_VALUE),
            (self.master.write_registers(REQUEST, [WRITE, 0x6162, 1]), ILLEGAL_VALUE),
            (self.master.write_registers(REQUEST, [WRITE, 0x6162, 1, 4, ADC]), ILLEGAL_VALUE),
            (self.master.write_registers(REQUEST, [WRITE, 0x6162, 257, 2, ADC]), ILLEGAL_VALUE),
            (self.master.write_registers(REQUEST, [3, 0x6162, 1, 2, ADC]), ILLEGAL_VALUE),
        ]:
            self.assertEqual(reply.exception_code, exception)
        self.assertEqual(self.read(0x6162, 1), bytes(2))

    def test_a_silent_master_gives_way_to_the_next(self):
        self.cycle([ADC])
        self.master.close()
        with socket.create_connection(("127.0.0.1", self.port)):
            self.assertEqual(self.cycle([ADC])[1], [(ADC, 2 * STEP)])
