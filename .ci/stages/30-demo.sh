# The README's first command: a release build without tests.
build demo
cmake --workflow --preset demo
