# The API reference, without a warning.
# packages: doxygen
build demo docs
