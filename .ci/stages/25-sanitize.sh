# The tests under ASan and UBSan. Unlike gcc's, clang's UBSan also reports arithmetic on NULL.
# packages: clang libclang-rt-dev libcmocka-dev
configure sanitize -DCMAKE_C_COMPILER=clang
build sanitize
cmake --workflow --preset sanitize
