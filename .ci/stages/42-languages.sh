# The examples in Python and Rust, on the shared library. Debian's Rust is the oldest that they take.
# packages: python3 cargo rustfmt
build demo ioprofile_shared
export PATH=/usr/bin:$PATH CPATH=$PWD/include

IOPROFILE_LIBRARY=build/demo/lib/libioprofile.so PYTHONPATH=examples/python \
    PYTHONDONTWRITEBYTECODE=1 python3 -m unittest discover -s tests/languages

export IOPROFILE_LIB_DIR=$PWD/build/demo/lib CARGO_TARGET_DIR=$PWD/build/rust RUSTFLAGS=-Dwarnings
cd examples/rust
rustfmt --check --edition 2021 build.rs src/*.rs tests/*.rs
cargo test --quiet --offline --locked --test layout --test wrapper
cargo run --quiet --offline --locked | diff - ../../tests/languages/pressure_alarm.txt
