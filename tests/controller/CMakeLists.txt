add_test(NAME controller.example COMMAND example_temperature_controller)
set_tests_properties(controller.example PROPERTIES
  PASS_REGULAR_EXPRESSION "^tuned: .*after 20 minutes: (199\\.9|200\\.[01]) ")
