# python-canopen as the master of every preset, tshark on a recorded run, and the README's Python.
# packages: python3-venv tshark
# background
tshark --version >/dev/null # without it, its test would be skipped
build interop ioprofile_command
cmake --workflow --preset interop
