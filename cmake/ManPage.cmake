# The manual page is made from the command's own help, so the two cannot differ.
# Included, this file adds the target. The target runs it again, as a script.
if(NOT CMAKE_SCRIPT_MODE_FILE)
  if(NOT CMAKE_CROSSCOMPILING)
    add_custom_command(OUTPUT ioprofile.1
      COMMAND "${CMAKE_COMMAND}" "-DIOPROFILE=$<TARGET_FILE:ioprofile_command>"
              -P "${CMAKE_CURRENT_LIST_FILE}"
      DEPENDS ioprofile_command "${CMAKE_CURRENT_LIST_FILE}" cmake/ioprofile.1.in VERBATIM)
    add_custom_target(man_page ALL DEPENDS ioprofile.1)
  endif()
  return()
endif()
cmake_minimum_required(VERSION 3.16)

# ask(VARIABLE ARGUMENT...): what the command prints, with nothing left that roff would interpret.
function(ask variable)
  execute_process(COMMAND "${IOPROFILE}" ${ARGN} OUTPUT_VARIABLE text RESULT_VARIABLE failed
                  OUTPUT_STRIP_TRAILING_WHITESPACE)
  if(failed)
    message(FATAL_ERROR "`ioprofile ${ARGN}` has failed")
  endif()
  string(REPLACE "\\" "\\e" text "${text}")
  string(REPLACE "-" "\\-" text "${text}")
  string(REPLACE "'" "\\(aq" text "${text}")
  string(REPLACE "\n." "\n\\&." text "${text}")
  string(REGEX REPLACE "`([^`]+)`" "\\\\fB\\1\\\\fR" text "${text}")
  set(${variable} "${text}" PARENT_SCOPE)
endfunction()

# An indented line is an example if it follows that word, and else a term with its meaning.
function(to_roff variable)
  set(text "\n${${variable}}")
  string(REGEX REPLACE "^\nUsage: ([^\n]+)" "\n\\\\fB\\1\\\\fR" text "${text}")
  if(text MATCHES "^(.*\nExample:)\n  (.*)$")
    string(REPLACE "\n  " "\n" example "${CMAKE_MATCH_2}")
    set(text "${CMAKE_MATCH_1}\n.IP\n.EX\n${example}\n.EE")
  endif()
  string(REGEX REPLACE "\n  (([^ \n]| [^ \n])+)  +" "\n.TP\n\\\\fB\\1\\\\fR\n" text "${text}")
  string(REPLACE "\n  " "\n.br\n" text "${text}")
  string(REPLACE "\n\n" "\n.PP\n" text "${text}")
  set(${variable} "${text}" PARENT_SCOPE)
endfunction()

ask(version --version)
ask(presets list)
string(REPLACE "\n" "\n  " presets "  ${presets}")
to_roff(presets)

ask(help --help)
string(REGEX MATCH "\nCommands:(\n  [^\n]+)+" names "${help}")
string(REGEX MATCHALL "\n  [^ ]+" names "${names}")
set(commands "")
foreach(name IN LISTS names)
  string(STRIP "${name}" name)
  string(REPLACE "\\-" "-" word "${name}")
  ask(text ${word} --help)
  to_roff(text)
  string(APPEND commands "\n.SS ${name}${text}")
endforeach()

configure_file("${CMAKE_CURRENT_LIST_DIR}/ioprofile.1.in" ioprofile.1 @ONLY)
file(TOUCH ioprofile.1) # also if it has not changed, or it would be made in every build
