# packages: clang-tidy libcmocka-dev libmodbus-dev
configure test
# The adapter needs CANopenNode's headers, which are not here.
sources '*.c' ':!examples/canopennode' | xargs -0 -P "$(nproc)" -n 4 clang-tidy --quiet -p build/test 2>&1 |
    sed '/^[0-9]* warnings\? generated\.$/d'
