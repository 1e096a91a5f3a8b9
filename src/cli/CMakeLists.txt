# Everything but main(), so that tests can link the parts.
add_library(iop_command_parts STATIC
  problem.c
  plot/plot_axis.c
  plot/plot_data.c
  plot/plot_frame.c
  plot/plot_legend.c
  plot/plot_levels.c
  plot/plot_line.c
  plot/plot_page.c
  plot/plot_svg.c
  plot/plot_text.c
  plot/plot_trace.c
  recording/cell_value.c
  recording/column_name.c
  recording/column_set.c
  recording/line_reader.c
  recording/recording.c
  recording/row_reader.c
  recording/row_shape.c
  recording/table_layout.c
  recording/time_column.c
  recording/utf8_text.c
)
iop_set_warnings(iop_command_parts)
target_compile_definitions(iop_command_parts PUBLIC _POSIX_C_SOURCE=200809L)
target_include_directories(iop_command_parts PUBLIC .)
target_link_libraries(iop_command_parts PUBLIC ioprofile::ioprofile m)

add_executable(ioprofile_command main.c)
iop_set_warnings(ioprofile_command)
set_target_properties(ioprofile_command PROPERTIES OUTPUT_NAME ioprofile)
target_link_libraries(ioprofile_command PRIVATE iop_command_parts)
