# The tests under ASan and UBSan.
# packages: libcmocka-dev
build sanitize
cmake --workflow --preset sanitize
