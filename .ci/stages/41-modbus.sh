# pymodbus is the master of examples/modbus, on loopback.
# packages: libmodbus-dev python3-venv
build demo example_modbus
python_tools modbus pymodbus==3.16.3
IOP_MODBUS_SERVER=build/demo/bin/example_modbus python3 -B -m unittest discover -s tests/modbus
