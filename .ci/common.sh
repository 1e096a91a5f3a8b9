# What every stage may use. Builds live in build/PRESET, and each is made once.
# packages: cmake ninja-build gcc libc6-dev git

export CMAKE_GENERATOR=Ninja

# sources PATTERN...: the project's files, committed or not, separated by NUL.
sources() {
    git ls-files -z --cached --others --exclude-standard -- "$@"
}

# configure PRESET [OPTION]...: a later `cmake --workflow` keeps these settings.
configure() {
    cmake --preset "$@" --log-level=WARNING --no-warn-unused-cli -DIOP_WARNINGS_AS_ERRORS=ON \
        -DCMAKE_EXPORT_COMPILE_COMMANDS=ON "-DIOP_REFERENCE_DATA=$IOP_REFERENCE_DATA" >/dev/null
}

# build PRESET [TARGET]...
build() {
    configure "$1"
    ninja --quiet -C "build/$1" "${@:2}"
}

# python_tools NAME REQUIREMENT...: puts the environment build/venv-NAME first on the path.
# A stage that calls it names the package python3-venv.
python_tools() {
    local venv=$PWD/build/venv-$1
    [[ -x $venv/bin/pip ]] || python3 -m venv "$venv"
    "$venv/bin/pip" install --quiet --disable-pip-version-check "${@:2}"
    PATH=$venv/bin:$PATH
}
