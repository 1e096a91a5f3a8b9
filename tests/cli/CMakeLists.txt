iop_add_test(object_table iop_command_parts iop_test_shell)
iop_add_test(recording iop_command_parts)

add_library(iop_test_svg_reader STATIC svg_reader.c)
iop_set_warnings(iop_test_svg_reader)
target_link_libraries(iop_test_svg_reader PUBLIC iop_test_support iop_command_parts)

iop_add_test(plot_curves iop_test_svg_reader)
iop_add_test(plot_labels iop_test_svg_reader)

add_library(iop_test_shell STATIC shell.c)
iop_set_warnings(iop_test_shell)
target_compile_definitions(iop_test_shell PRIVATE IOP_COMMAND="$<TARGET_FILE:ioprofile_command>")
target_link_libraries(iop_test_shell PUBLIC iop_test_support m)
add_dependencies(iop_test_shell ioprofile_command)

iop_add_test(usage iop_test_shell)
iop_add_test(script iop_test_shell iop_command_parts)
iop_add_test(replay iop_test_shell)
iop_add_test(measured_shots iop_test_shell)
