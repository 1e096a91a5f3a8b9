# The freestanding libraries: 95 % of lines and 90 % of branches, with nothing left out.
# packages: gcovr libcmocka-dev
# Random and long tests are left out, so what counts is what a test has set out to prove.
slow='properties|controller\.(law|tuning$)|detectors\.shots|linking'

configure test -B build/coverage -DIOP_BUILD_COMMAND=OFF -DBUILD_TESTING=ON \
    '-DCMAKE_C_FLAGS_RELWITHDEBINFO=-O0 --coverage'
ninja --quiet -C build/coverage
find build/coverage -name '*.gcda' -delete
ctest --test-dir build/coverage --parallel "$(nproc)" --output-on-failure --exclude-regex "$slow" |
    grep -v ' Start '
gcovr -j "$(nproc)" --filter 'src/(signal|dictionary|blocks|profiles|device|canopen)/' \
    --print-summary --fail-under-line 95 --fail-under-branch 90 \
    --json build/coverage/coverage.json build/coverage/src
