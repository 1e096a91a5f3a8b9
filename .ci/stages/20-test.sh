# The README's test command, with gcc's warnings as errors.
# packages: libcmocka-dev
build test
cmake --workflow --preset test
