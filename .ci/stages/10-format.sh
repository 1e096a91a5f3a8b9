# packages: clang-format
sources '*.c' '*.h' | xargs -0 clang-format --dry-run --Werror
