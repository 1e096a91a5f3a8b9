# The amplifier on Cortex-M4 and Cortex-M0, which checks itself.
# packages: gcc-arm-none-eabi libnewlib-arm-none-eabi qemu-system-arm
configure firmware
timeout 600 cmake --workflow --preset firmware | grep -v '^\[.* \(Building\|Linking\) '

echo "It links no heap and no floating point."
arm-none-eabi-nm build/firmware/cortex-m0/amplifier.elf |
    sed -En '/malloc|__aeabi_([fd]|u?[il]2[fd])/p' | diff /dev/null -
