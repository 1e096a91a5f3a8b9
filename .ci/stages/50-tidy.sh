# packages: clang-tidy libcmocka-dev
configure test
sources '*.c' | xargs -0 -P "$(nproc)" -n 4 clang-tidy --quiet -p build/test 2>&1 |
    sed '/^[0-9]* warnings\? generated\.$/d'
