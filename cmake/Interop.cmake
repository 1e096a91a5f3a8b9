# The target `interop`: python-canopen and tshark against the command, in an environment of its own.
find_program(IOP_PYTHON NAMES python3 python DOC "The Python from which `interop` makes its own")
set(iop_interop_dir "${PROJECT_SOURCE_DIR}/tests/interop")
set(iop_venv "${PROJECT_BINARY_DIR}/venv")

if(NOT IOP_PYTHON)
  add_custom_target(interop
    COMMAND "${CMAKE_COMMAND}" -E echo "The target interop needs Python 3.10 or later, with venv."
    COMMAND "${CMAKE_COMMAND}" -E false VERBATIM)
  return()
endif()

add_custom_command(OUTPUT "${iop_venv}/ready"
  COMMAND "${IOP_PYTHON}" -m venv --clear "${iop_venv}"
  COMMAND "${iop_venv}/bin/python" -m pip install --quiet --disable-pip-version-check
          --requirement "${iop_interop_dir}/requirements.txt"
  COMMAND "${CMAKE_COMMAND}" -E touch "${iop_venv}/ready"
  DEPENDS "${iop_interop_dir}/requirements.txt"
  COMMENT "Installing python-canopen in ${iop_venv}" VERBATIM)

add_custom_target(interop
  COMMAND "${CMAKE_COMMAND}" -E env "IOPROFILE=$<TARGET_FILE:ioprofile_command>"
          "${iop_venv}/bin/python" -B -m pytest -p no:cacheprovider -q -rs "${iop_interop_dir}"
  DEPENDS ioprofile_command "${iop_venv}/ready" USES_TERMINAL VERBATIM)
