# The freestanding libraries on other CPUs and without CMake, with warnings as errors.
# packages: clang gcc-avr gcc-riscv64-unknown-elf
stubs=$PWD/tests/portability/freestanding

# cross TOOLCHAIN NM: there is no C library, only the declarations of its four memory functions.
cross() {
    configure demo -B "build/$1" --toolchain "cmake/toolchains/$1.cmake" \
        -DCMAKE_BUILD_TYPE=MinSizeRel "-DCMAKE_C_FLAGS_MINSIZEREL=-Os -ffreestanding -I$stubs"
    ninja --quiet -C "build/$1"
    echo "$1: no variable, and no call but to those four and the compiler's own routines."
    "$2" --portability "build/$1"/lib/*.a |
        sed -En '/^(iop_\w+|mem(cpy|set|cmp|move)|__\w+) U/d; / [UBbCDdGgSs] /p' |
        diff /dev/null -
}
cross riscv32 riscv64-unknown-elf-nm
cross avr avr-nm

echo "The guide's build without CMake:"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -r include src "$work"
cp examples/amplifier.c "$work/main.c"
sed -n '/^# Without CMake/,/^```/{/^```/!p}' docs/integration/building.md >"$work/build.sh"
(cd "$work" && sh -e build.sh && ./a.out) | grep -x 'channel 1: overload'

echo "No two of its sources have one name, as IDEs put all objects into one folder."
read -ra files <<<"$(sed -n 's/^sources="\(.*\)"/\1/p' "$work/build.sh")"
mapfile -t files < <(ls ${files[*]})
basename -a "${files[@]}" | sort | uniq -d | diff /dev/null -

echo "Nothing is cut short where an int has 16 bits." # avr-gcc is too old to tell
printf '%s\n' "${files[@]}" | xargs -P "$(nproc)" -n 16 clang --target=avr -mmcu=atmega2560 -std=c11 \
    -nostdlib -ffreestanding -fsyntax-only -Iinclude "-I$stubs" -Wall -Wextra -Wconversion -Werror
