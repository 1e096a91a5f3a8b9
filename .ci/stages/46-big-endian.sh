# The library's tests on 32-bit PowerPC. `ctest --test-dir build/powerpc` also runs the slow ones.
# packages: gcc-powerpc-linux-gnu libc6-dev-powerpc-cross qemu-user
slow='alarms\.properties|properties\.(saving|sleep|power)|controller\.(law|tuning)|detectors\.shots|sensors\.curves|linking'

configure test -B build/powerpc --toolchain cmake/toolchains/powerpc.cmake -DIOP_BUILD_COMMAND=OFF \
    -DBUILD_TESTING=ON -DCMAKE_C_FLAGS_RELWITHDEBINFO=-O1
ninja --quiet -C build/powerpc
ctest --test-dir build/powerpc --parallel "$(nproc)" --output-on-failure --exclude-regex "$slow" |
    grep -v ' Start '
