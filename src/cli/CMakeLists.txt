# Everything but main(), so that tests can link the parts.
add_library(iop_command_parts STATIC
  commands/arguments.c
  commands/demo.c
  commands/describe.c
  commands/feed.c
  commands/list.c
  commands/replay.c
  commands/run.c
  demo/cavity.c
  demo/moulding.c
  output_file.c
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
  presets/euromap75.c
  presets/presets.c
  problem.c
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
  script/object_verbs.c
  script/process_verbs.c
  script/script_file.c
  script/script_line.c
  simulator/amplifier_probe.c
  simulator/simulator.c
  text/entry_value.c
  text/object_table.c
  text/print.c
  text/words.c
  watch/chart.c
  watch/report.c
  watch/watch.c
)
iop_set_warnings(iop_command_parts)
target_compile_definitions(iop_command_parts PUBLIC _XOPEN_SOURCE=700)
target_include_directories(iop_command_parts PUBLIC .)
target_link_libraries(iop_command_parts PUBLIC ioprofile::ioprofile m)

add_executable(ioprofile_command main.c)
iop_set_warnings(ioprofile_command)
set_target_properties(ioprofile_command PROPERTIES OUTPUT_NAME ioprofile)
target_link_libraries(ioprofile_command PRIVATE iop_command_parts)

add_custom_target(demo COMMAND ioprofile_command demo --plot "${PROJECT_BINARY_DIR}/ioprofile-demo.svg"
                  USES_TERMINAL VERBATIM)
