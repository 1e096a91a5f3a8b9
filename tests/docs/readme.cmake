# The README shows examples/amplifier.c as it is.
cmake_minimum_required(VERSION 3.16)

file(READ "${DOCS}/../README.md" readme)
file(READ "${DOCS}/../examples/amplifier.c" example)
string(FIND "${readme}" "```c\n${example}```" at)
if(at EQUAL -1)
  message(SEND_ERROR "The code in README.md differs from examples/amplifier.c")
endif()
