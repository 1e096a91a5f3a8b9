# What another project gets, tried outside the checkout and on the oldest CMake that we take.
# packages: binutils dpkg-dev file g++ mandoc pkgconf python3-venv
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

build demo
rm -f build/demo/ioprofile[-_][0-9]*
cmake --workflow --preset package | grep 'CPack: - package:'
python_tools cmake-3.16 'cmake==3.16.*'

cd "$work"
cp -r "$root/tests/package" consumer
mkdir tar
tar -xzf "$root"/build/demo/ioprofile-*.tar.gz -C tar --strip-components=1
dpkg-deb --extract "$root"/build/demo/ioprofile_*.deb deb

echo "The command runs from both packages:"
for prefix in tar deb/usr; do
    rm -f ioprofile-demo.svg
    $prefix/bin/ioprofile demo | tail -1
    grep -q '</svg>' ioprofile-demo.svg
done
dpkg-deb --field "$root"/build/demo/ioprofile_*.deb Depends | grep libc6

echo "By find_package, and by FetchContent:"
consume() {
    cmake -S consumer -B "$@" >/dev/null
    ninja --quiet -C "$1"
    (cd "$1" && ctest --output-on-failure | grep -E 'ests passed|Failed|\*\*\*')
}
cmake --version | sed -n 1p
consume found "-DCMAKE_PREFIX_PATH=$work/tar"
consume fetched "-DIOPROFILE_URL=file://$root" "-DIOPROFILE_TAG=$(git -C "$root" rev-parse HEAD)"

echo "By pkg-config, as C99 and as C++, shared and static:"
export PKG_CONFIG_LIBDIR=$work/deb/usr/lib/pkgconfig
[[ $(tar/bin/ioprofile --version) == "ioprofile $(pkg-config --modversion ioprofile)" ]]
read -ra flags <<<"$(pkg-config --cflags --libs ioprofile_canopen ioprofile_eds)"
for compiler in 'gcc -std=c99 -xc' 'g++ -std=c++11 -xc++'; do
    compiler+=' -Wall -Wextra -Wpedantic -Wshadow -Werror'
    $compiler -fsyntax-only deb/usr/include/ioprofile/*.h
    for linking in "-Wl,-rpath,$(pkg-config --variable=libdir ioprofile)" -static; do
        $compiler consumer/consumer.c "${flags[@]}" "$linking"
        ./a.out | grep -x '705#00'
    done
done

echo "Each shared library has its soname, and finds all that it needs:"
for library in tar/lib/*.so; do
    objdump --private-headers "$library" | grep "SONAME *${library##*/}\.[0-9]*$"
    ldd -r "$library" 2>&1 | sed -n '/undefined\|not found/p' | diff /dev/null -
done

echo "They export what the headers declare, and nothing else:"
diff <(cat tar/include/ioprofile/*.h | tr '\n' ' ' | grep -oP 'IOP_API [^;(#]*?\K\biop_\w+(?=\()' | sort) \
    <(printf '%s\n' tar/lib/*.so | xargs -n 1 nm --dynamic --defined-only --just-symbols | sort)

echo "Every link of the installed manual leads somewhere."
cmake "-DDOCS=$work/tar/share/doc/ioprofile/docs" -P "$root/tests/docs/links.cmake"

echo "The manual page is valid, and has every word of every command's help."
page=tar/share/man/man1/ioprofile.1
mandoc -T lint -W error $page
words() {
    tr -d '`' | tr -s ' \n' '\n' | grep -vx 'Usage:' | sort -u
}
tar/bin/ioprofile --help | sed -n '/^Commands:/,/^$/s/^  \([^ ]*\).*/\1/p' |
    xargs -I {} tar/bin/ioprofile {} --help | words >help
mandoc -T utf8 -O width=200 $page | sed 's/.\x08//g' | words >page
comm -23 help page | diff /dev/null -
