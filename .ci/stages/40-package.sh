# What another project gets: installed, and through add_subdirectory on the oldest CMake.
# packages: binutils python3-venv
work=$PWD/build/package
rm -rf "$work"

build demo
cmake --install build/demo --prefix "$work/prefix" >/dev/null
"$work/prefix/bin/ioprofile" --version

python_tools cmake-3.16 'cmake==3.16.*'
consume() {
    cmake -S tests/package -B "$work/$1" "$2" >/dev/null
    ninja --quiet -C "$work/$1"
    (cd "$work/$1" && ctest --output-on-failure)
}
cmake --version | head -1
consume installed "-DCMAKE_PREFIX_PATH=$work/prefix"
consume embedded "-DIOPROFILE_SOURCE=$PWD"

mapfile -t libraries < <(find "$work/prefix" -name 'libioprofile*.so')
for library in "${libraries[@]}"; do
    nm --dynamic --defined-only --just-symbols "$library"
done | sort >"$work/exported"
cat "$work"/prefix/include/ioprofile/*.h | tr '\n' ' ' | grep -oP 'IOP_API [^;(#]*?\K\w+(?=\()' |
    grep '^iop_' | sort >"$work/declared"
echo "The shared libraries export what the headers declare, and nothing else:"
diff "$work/declared" "$work/exported"
wc -l <"$work/exported"
