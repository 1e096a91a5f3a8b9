# Each fuzz target for a few seconds, from its seeds and with a fixed random seed.
# packages: clang libclang-rt-dev libcmocka-dev
build fuzz fuzzers
cmake --workflow --preset fuzz
