# The benchmark: no instruction count or size may be more than 5 % above tests/bench/baseline.tsv.
# packages: python3 valgrind gcc-arm-none-eabi libnewlib-arm-none-eabi qemu-system-arm
configure bench
cmake --workflow --preset bench | sed '/^\[[0-9]*\/[0-9]*\]/d'
python3 -B tests/bench/measure.py build/bench --compare
