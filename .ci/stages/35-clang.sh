# The product with clang's warnings as errors. The stage `tidy` reports them for the tests.
# packages: clang
configure demo -B build/clang -DCMAKE_C_COMPILER=clang
ninja --quiet -C build/clang
