# The shared libraries keep every function and type of the release, as built for x86-64. New
# functions pass. A struct that grows at its end does not: read the report, see that the shorter
# one is still accepted, and run this stage with IOP_WRITE_ABI=1.
# packages: abigail-tools
build test ioprofile_shared ioprofile_canopen_shared ioprofile_eds_shared
for name in ioprofile ioprofile_canopen ioprofile_eds; do
    baseline=tests/release/abi/$name.xml
    abidw --headers-dir include/ioprofile --drop-private-types --exported-interfaces-only \
        --no-corpus-path --no-comp-dir-path --no-elf-needed --no-show-locs --short-locs \
        --type-id-style hash --out-file "build/test/$name.xml" "build/test/lib/lib$name.so"
    [[ ! -v IOP_WRITE_ABI ]] || cp "build/test/$name.xml" "$baseline"
    abidiff --no-added-syms "$baseline" "build/test/$name.xml"
done

# Macros and enumerators leave no trace in a library, so their values are listed apart.
tests/release/constants >build/test/constants.txt
[[ ! -v IOP_WRITE_ABI ]] || cp build/test/constants.txt tests/release/abi/constants.txt
LC_ALL=C comm -23 tests/release/abi/constants.txt build/test/constants.txt | sed 's/^/Changed or gone: /' |
    diff /dev/null -
