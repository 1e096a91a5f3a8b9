<abi-corpus version='2.1' architecture='elf-amd-x86_64' soname='libioprofile.so.1'>
  <elf-function-symbols>
    <elf-symbol name='iop_abort_text' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_amplifier_report_sensitivity' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_amplifier_report_type' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_amplifier_signal' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_application_emergencies' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_attach' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_check_write' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_cia401_analog_inputs' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_cia401_analog_outputs' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_cia401_digital_inputs' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_cia401_digital_outputs' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_cia401_v14_analog_inputs' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_cia401_v14_analog_outputs' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_cia401_v14_digital_inputs' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_cia401_v14_digital_outputs' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_cia404_actuators' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_cia404_alarms' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_cia404_controllers' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_cia404_digital_inputs' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_cia404_digital_outputs' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_cia404_exchange' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_cia404_measuring' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_controller_self_tuning' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_controller_switches' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_curve_kty81_110' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_curve_kty81_210' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_curve_kty84_130' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_curve_pt100' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_curve_pt1000' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_curve_signal' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_curve_temperature' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_curve_type_j' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_curve_type_k' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_curve_type_l' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_curve_type_n' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_curve_type_s' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_default_mapping' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_device_init' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_device_size' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_device_type' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_entry_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_euromap75_alarms' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_euromap75_amplifier' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_euromap75_pack' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_euromap75_unpack' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_euromap75_v11_amplifier' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_euromap75_v11_identity' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_find_entry' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_get_analog_outputs' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_get_digital_outputs' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_get_integer' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_get_real' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_load' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_map_build' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_map_check' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_map_length' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_map_pack' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_map_size' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_map_unpack' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_next_entry' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_notify' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_object_support' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_peek' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_process' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_range_find' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_read' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_read_cyclic' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_report_device_fault' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_report_emergency' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_report_input_fault' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_restore_defaults' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_save' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_save_stream' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_sensor_describe' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_set_analog_inputs' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_set_cold_junction' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_set_digital_inputs' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_set_integer' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_set_real' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_slice_find' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_slice_pack' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_slice_unpack' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_status_text' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_thermocouple_temperature' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_thermocouple_voltage' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_version' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_write' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_write_capacity' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_write_cyclic' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <abi-instr address-size='64' path='amplifier_driver.c' language='LANG_C11'>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <typedef-decl name='__int32_t' type-id='95e97e5e' id='33f57a65'/>
    <typedef-decl name='__uint16_t' type-id='f0981eeb' id='253c2d2a'/>
    <typedef-decl name='__uint8_t' type-id='002ac4a6' id='c51d6389'/>
    <typedef-decl name='int32_t' type-id='33f57a65' id='3ff5601b'/>
    <typedef-decl name='iop_device' type-id='01efe4b6' id='565a7ceb'/>
    <typedef-decl name='iop_status' type-id='3ff5601b' id='3cd53477'/>
    <typedef-decl name='uint16_t' type-id='253c2d2a' id='149c6638'/>
    <typedef-decl name='uint8_t' type-id='c51d6389' id='b96825af'/>
    <type-decl name='unsigned char' size-in-bits='8' id='002ac4a6'/>
    <type-decl name='unsigned short int' size-in-bits='16' id='f0981eeb'/>
    <pointer-type-def type-id='565a7ceb' size-in-bits='64' id='27c0eb6c'/>
    <class-decl name='iop_device' is-struct='yes' visibility='default' is-declaration-only='yes' id='01efe4b6'/>
    <function-decl name='iop_amplifier_signal' mangled-name='iop_amplifier_signal' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_amplifier_signal'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='149c6638' name='channel'/>
      <parameter type-id='b96825af' name='signal'/>
      <return type-id='3cd53477'/>
    </function-decl>
    <function-decl name='iop_amplifier_report_type' mangled-name='iop_amplifier_report_type' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_amplifier_report_type'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='149c6638' name='channel'/>
      <parameter type-id='b96825af' name='sensor'/>
      <return type-id='3cd53477'/>
    </function-decl>
    <function-decl name='iop_amplifier_report_sensitivity' mangled-name='iop_amplifier_report_sensitivity' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_amplifier_report_sensitivity'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='149c6638' name='channel'/>
      <parameter type-id='3ff5601b' name='sensitivity'/>
      <return type-id='3cd53477'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='analog_outputs.c' language='LANG_C11'>
    <qualified-type-def type-id='565a7ceb' const='yes' id='5711e5db'/>
    <pointer-type-def type-id='5711e5db' size-in-bits='64' id='022cfa63'/>
    <pointer-type-def type-id='3ff5601b' size-in-bits='64' id='4aafb922'/>
    <class-decl name='iop_device' is-struct='yes' visibility='default' is-declaration-only='yes' id='01efe4b7'/>
    <function-decl name='iop_get_analog_outputs' mangled-name='iop_get_analog_outputs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_get_analog_outputs'>
      <parameter type-id='022cfa63' name='device'/>
      <parameter type-id='149c6638' name='first_channel'/>
      <parameter type-id='149c6638' name='count'/>
      <parameter type-id='4aafb922' name='values'/>
      <return type-id='3cd53477'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='controller_cycle.c' language='LANG_C11'>
    <class-decl name='iop_device' is-struct='yes' visibility='default' is-declaration-only='yes' id='01efe4b8'/>
    <function-decl name='iop_controller_switches' mangled-name='iop_controller_switches' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_controller_switches'>
      <parameter type-id='022cfa63' name='device'/>
      <parameter type-id='149c6638' name='channel'/>
      <return type-id='b96825af'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='controller_tuning.c' language='LANG_C11'>
    <qualified-type-def type-id='bcb5a82b' const='yes' id='bef6668c'/>
    <pointer-type-def type-id='bef6668c' size-in-bits='64' id='43e39752'/>
    <class-decl name='iop_tuning_method' is-struct='yes' visibility='default' is-declaration-only='yes' id='bcb5a82b'/>
    <function-decl name='iop_controller_self_tuning' mangled-name='iop_controller_self_tuning' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_controller_self_tuning'>
      <return type-id='43e39752'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='digital_inputs.c' language='LANG_C11'>
    <qualified-type-def type-id='b96825af' const='yes' id='2b61797f'/>
    <pointer-type-def type-id='2b61797f' size-in-bits='64' id='9f7200cf'/>
    <class-decl name='iop_device' is-struct='yes' visibility='default' is-declaration-only='yes' id='01efe4b9'/>
    <function-decl name='iop_set_digital_inputs' mangled-name='iop_set_digital_inputs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_set_digital_inputs'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='149c6638' name='first_group'/>
      <parameter type-id='149c6638' name='count'/>
      <parameter type-id='9f7200cf' name='levels'/>
      <return type-id='3cd53477'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='digital_outputs.c' language='LANG_C11'>
    <pointer-type-def type-id='b96825af' size-in-bits='64' id='ae3e8ca6'/>
    <class-decl name='iop_device' is-struct='yes' visibility='default' is-declaration-only='yes' id='01efe4ba'/>
    <function-decl name='iop_get_digital_outputs' mangled-name='iop_get_digital_outputs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_get_digital_outputs'>
      <parameter type-id='022cfa63' name='device'/>
      <parameter type-id='149c6638' name='first_group'/>
      <parameter type-id='149c6638' name='count'/>
      <parameter type-id='ae3e8ca6' name='levels'/>
      <return type-id='3cd53477'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='emergencies.c' language='LANG_C11'>
    <class-decl name='iop_emergency' size-in-bits='96' is-struct='yes' visibility='default' id='7207e7b1'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='slot' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='16'>
        <var-decl name='code' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='state' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='40'>
        <var-decl name='register_bits' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='48'>
        <var-decl name='error_class' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='56'>
        <var-decl name='data' type-id='d351502e' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='iop_emergency' type-id='7207e7b1' id='4c3e8b0a'/>
    <typedef-decl name='iop_table' type-id='fb7eed30' id='94f26b47'/>
    <array-type-def dimensions='1' type-id='b96825af' size-in-bits='32' id='d351502e'>
      <subrange length='4' type-id='f0981eec' id='16fe7105'/>
    </array-type-def>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eec'/>
    <qualified-type-def type-id='4c3e8b0a' const='yes' id='84bf55fa'/>
    <pointer-type-def type-id='84bf55fa' size-in-bits='64' id='c9341670'/>
    <qualified-type-def type-id='94f26b47' const='yes' id='77b3eb57'/>
    <pointer-type-def type-id='77b3eb57' size-in-bits='64' id='ed3bb5c7'/>
    <class-decl name='iop_device' is-struct='yes' visibility='default' is-declaration-only='yes' id='01efe4bb'/>
    <class-decl name='iop_table' is-struct='yes' visibility='default' is-declaration-only='yes' id='fb7eed30'/>
    <function-decl name='iop_report_emergency' mangled-name='iop_report_emergency' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_report_emergency'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='c9341670' name='emergency'/>
      <return type-id='3cd53477'/>
    </function-decl>
    <function-decl name='iop_application_emergencies' mangled-name='iop_application_emergencies' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_application_emergencies'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='measuring_samples.c' language='LANG_C11'>
    <class-decl name='iop_device' is-struct='yes' visibility='default' is-declaration-only='yes' id='01efe4bc'/>
    <function-decl name='iop_set_cold_junction' mangled-name='iop_set_cold_junction' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_set_cold_junction'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='149c6638' name='first_channel'/>
      <parameter type-id='149c6638' name='count'/>
      <parameter type-id='3ff5601b' name='temperature'/>
      <return type-id='3cd53477'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='cycle.c' language='LANG_C11'>
    <type-decl name='bool' size-in-bits='8' id='c894953d'/>
    <typedef-decl name='__uint32_t' type-id='f0981eed' id='62f1140c'/>
    <typedef-decl name='uint32_t' type-id='62f1140c' id='8f92235e'/>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eed'/>
    <qualified-type-def type-id='3ff5601b' const='yes' id='922df12b'/>
    <pointer-type-def type-id='922df12b' size-in-bits='64' id='1f526493'/>
    <type-decl name='void' id='48b5725f'/>
    <function-decl name='iop_process' mangled-name='iop_process' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_process'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='8f92235e' name='elapsed_us'/>
      <parameter type-id='c894953d' name='sync'/>
      <return type-id='8f92235e'/>
    </function-decl>
    <function-decl name='iop_notify' mangled-name='iop_notify' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_notify'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='b96825af' name='event'/>
      <return type-id='3cd53477'/>
    </function-decl>
    <function-decl name='iop_report_device_fault' mangled-name='iop_report_device_fault' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_report_device_fault'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='c894953d' name='failed'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='iop_set_analog_inputs' mangled-name='iop_set_analog_inputs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_set_analog_inputs'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='149c6638' name='first_channel'/>
      <parameter type-id='149c6638' name='count'/>
      <parameter type-id='1f526493' name='samples'/>
      <return type-id='3cd53477'/>
    </function-decl>
    <function-decl name='iop_report_input_fault' mangled-name='iop_report_input_fault' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_report_input_fault'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='149c6638' name='channel'/>
      <parameter type-id='b96825af' name='faults'/>
      <return type-id='3cd53477'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='setup.c' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <type-decl name='long int' size-in-bits='64' id='95e97e5f'/>
    <class-decl name='iop_config' size-in-bits='960' is-struct='yes' visibility='default' id='463fb4ea'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='listed_only' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='objects' type-id='e39f72f9' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='object_support' type-id='091a0ce0' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='identity' type-id='caa1f538' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='amplifier' type-id='2f53b023' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='alarms' type-id='a994f368' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='digital_inputs' type-id='d52c7e1a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='digital_outputs' type-id='02093331' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='analog_inputs' type-id='5b21048c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='analog_outputs' type-id='e0adbf2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='measuring' type-id='84b7ae2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='actuators' type-id='3f569bd4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='controllers' type-id='c13932f1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='832'>
        <var-decl name='exchange' type-id='45f5eda7' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='896'>
        <var-decl name='emergencies' type-id='1a702b75' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_culprit' size-in-bits='128' is-struct='yes' visibility='default' id='0e1497cf'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='structure' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='channel' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='80'>
        <var-decl name='index' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='sub' type-id='b96825af' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_family' size-in-bits='32' is-struct='yes' visibility='default' id='b44b6c44'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='member_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='16'>
        <var-decl name='step' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='24'>
        <var-decl name='channel_count' type-id='b96825af' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_hooks' size-in-bits='704' is-struct='yes' visibility='default' id='89424058'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='context' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='changed' type-id='138e80f7' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='emergency' type-id='fc0851c3' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='digital_output' type-id='138e80f7' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='analog_output' type-id='f8a85803' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='start_sampling' type-id='8052541e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='channel_reset' type-id='9ff19c54' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='range_selected' type-id='71cd299c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='output_selected' type-id='8052541e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='simulate' type-id='817f6c77' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_object' size-in-bits='320' is-struct='yes' visibility='default' id='aa0fc60b'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='index' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='16'>
        <var-decl name='sub' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='24'>
        <var-decl name='count' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='type' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='40'>
        <var-decl name='access' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='48'>
        <var-decl name='source' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='source_sub' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='72'>
        <var-decl name='object_code' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='80'>
        <var-decl name='offset' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='size' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='112'>
        <var-decl name='family' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='initial' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='data' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='rules' type-id='6422604c' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_object_name' size-in-bits='128' is-struct='yes' visibility='default' id='d2c11537'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='index' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='16'>
        <var-decl name='sub' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='text' type-id='80f4b756' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_object_rules' size-in-bits='448' is-struct='yes' visibility='default' id='bc321c63'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='limited' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='minimum' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='maximum' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='read' type-id='c7904430' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='check' type-id='c7904430' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='write' type-id='41b70a5d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='initial' type-id='788911c4' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_object_table' size-in-bits='512' is-struct='yes' visibility='default' id='a8ff7410'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='object_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='48'>
        <var-decl name='channel_count' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='objects' type-id='52bd9aa8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='context' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='context_size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='names' type-id='c3eb33fa' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='next' type-id='e39f72f9' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='families' type-id='395c16d1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='family_count' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='480'>
        <var-decl name='sorted_name_count' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_request' size-in-bits='320' is-struct='yes' visibility='default' id='dbc4ee25'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='context' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='index' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='80'>
        <var-decl name='sub' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='88'>
        <var-decl name='origin' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='number' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='bytes' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='__int64_t' type-id='95e97e5f' id='0c9942d2'/>
    <typedef-decl name='int64_t' type-id='0c9942d2' id='9da381c4'/>
    <typedef-decl name='iop_abort' type-id='8f92235e' id='b29ba281'/>
    <typedef-decl name='iop_config' type-id='463fb4ea' id='50e3a27f'/>
    <typedef-decl name='iop_culprit' type-id='0e1497cf' id='4d0459d4'/>
    <typedef-decl name='iop_family' type-id='b44b6c44' id='7c40e3f1'/>
    <typedef-decl name='iop_hooks' type-id='89424058' id='17e15433'/>
    <typedef-decl name='iop_object' type-id='aa0fc60b' id='19d9c0e2'/>
    <typedef-decl name='iop_object_name' type-id='d2c11537' id='15a38384'/>
    <typedef-decl name='iop_object_rules' type-id='bc321c63' id='63e4067e'/>
    <typedef-decl name='iop_request' type-id='dbc4ee25' id='c59f20ca'/>
    <typedef-decl name='size_t' type-id='f0981eec' id='b59d7dce'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <qualified-type-def type-id='33cf5993' const='yes' id='3404a976'/>
    <pointer-type-def type-id='3404a976' size-in-bits='64' id='3f569bd4'/>
    <qualified-type-def type-id='c5c678c9' const='yes' id='1936ffd2'/>
    <pointer-type-def type-id='1936ffd2' size-in-bits='64' id='a994f368'/>
    <qualified-type-def type-id='85a6d6c2' const='yes' id='76c8f11b'/>
    <pointer-type-def type-id='76c8f11b' size-in-bits='64' id='2f53b023'/>
    <qualified-type-def type-id='596de22b' const='yes' id='b382f0ee'/>
    <pointer-type-def type-id='b382f0ee' size-in-bits='64' id='5b21048c'/>
    <qualified-type-def type-id='42ab95a4' const='yes' id='6b9f3d5f'/>
    <pointer-type-def type-id='6b9f3d5f' size-in-bits='64' id='e0adbf2f'/>
    <qualified-type-def type-id='50e3a27f' const='yes' id='f2c60f8f'/>
    <pointer-type-def type-id='f2c60f8f' size-in-bits='64' id='d2caa0bf'/>
    <qualified-type-def type-id='69437330' const='yes' id='1f05dbc1'/>
    <pointer-type-def type-id='1f05dbc1' size-in-bits='64' id='c13932f1'/>
    <qualified-type-def type-id='508218db' const='yes' id='1d474194'/>
    <pointer-type-def type-id='1d474194' size-in-bits='64' id='d52c7e1a'/>
    <qualified-type-def type-id='540fbcb4' const='yes' id='04070281'/>
    <pointer-type-def type-id='04070281' size-in-bits='64' id='02093331'/>
    <qualified-type-def type-id='2a378d10' const='yes' id='81c163fd'/>
    <pointer-type-def type-id='81c163fd' size-in-bits='64' id='1a702b75'/>
    <qualified-type-def type-id='47c13cdc' const='yes' id='13cb4037'/>
    <pointer-type-def type-id='13cb4037' size-in-bits='64' id='45f5eda7'/>
    <qualified-type-def type-id='7c40e3f1' const='yes' id='5d2d54a1'/>
    <pointer-type-def type-id='5d2d54a1' size-in-bits='64' id='395c16d1'/>
    <qualified-type-def type-id='17e15433' const='yes' id='0dbdb343'/>
    <pointer-type-def type-id='0dbdb343' size-in-bits='64' id='0aa16e4b'/>
    <qualified-type-def type-id='da3525b9' const='yes' id='bb5258c2'/>
    <pointer-type-def type-id='bb5258c2' size-in-bits='64' id='caa1f538'/>
    <qualified-type-def type-id='f1e310be' const='yes' id='35ca7e67'/>
    <pointer-type-def type-id='35ca7e67' size-in-bits='64' id='fac4d337'/>
    <pointer-type-def type-id='9a47800e' size-in-bits='64' id='091a0ce0'/>
    <qualified-type-def type-id='ecd736d6' const='yes' id='051ef25f'/>
    <pointer-type-def type-id='051ef25f' size-in-bits='64' id='84b7ae2f'/>
    <qualified-type-def type-id='19d9c0e2' const='yes' id='7c414392'/>
    <pointer-type-def type-id='7c414392' size-in-bits='64' id='52bd9aa8'/>
    <qualified-type-def type-id='15a38384' const='yes' id='878ee074'/>
    <pointer-type-def type-id='878ee074' size-in-bits='64' id='c3eb33fa'/>
    <qualified-type-def type-id='63e4067e' const='yes' id='2cb47e2e'/>
    <pointer-type-def type-id='2cb47e2e' size-in-bits='64' id='6422604c'/>
    <qualified-type-def type-id='a8ff7410' const='yes' id='c8d0c0e9'/>
    <pointer-type-def type-id='c8d0c0e9' size-in-bits='64' id='e39f72f9'/>
    <qualified-type-def type-id='c59f20ca' const='yes' id='9a569eda'/>
    <pointer-type-def type-id='9a569eda' size-in-bits='64' id='e65c33d0'/>
    <pointer-type-def type-id='4d0459d4' size-in-bits='64' id='2ddc5817'/>
    <pointer-type-def type-id='27c0eb6c' size-in-bits='64' id='dab25f32'/>
    <pointer-type-def type-id='c59f20ca' size-in-bits='64' id='27762735'/>
    <pointer-type-def type-id='80b387f3' size-in-bits='64' id='817f6c77'/>
    <pointer-type-def type-id='46dfab46' size-in-bits='64' id='c7904430'/>
    <pointer-type-def type-id='d5ac54f1' size-in-bits='64' id='41b70a5d'/>
    <pointer-type-def type-id='7ec9f80a' size-in-bits='64' id='788911c4'/>
    <pointer-type-def type-id='83db947f' size-in-bits='64' id='fc0851c3'/>
    <pointer-type-def type-id='3f1ca082' size-in-bits='64' id='9ff19c54'/>
    <pointer-type-def type-id='2afc72a7' size-in-bits='64' id='f8a85803'/>
    <pointer-type-def type-id='7c5064e4' size-in-bits='64' id='8052541e'/>
    <pointer-type-def type-id='e09cdd5a' size-in-bits='64' id='71cd299c'/>
    <pointer-type-def type-id='26ec2603' size-in-bits='64' id='138e80f7'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <class-decl name='iop_actuators_config' is-struct='yes' visibility='default' is-declaration-only='yes' id='33cf5993'/>
    <class-decl name='iop_alarms_config' is-struct='yes' visibility='default' is-declaration-only='yes' id='c5c678c9'/>
    <class-decl name='iop_amplifier_config' is-struct='yes' visibility='default' is-declaration-only='yes' id='85a6d6c2'/>
    <class-decl name='iop_analog_inputs_config' is-struct='yes' visibility='default' is-declaration-only='yes' id='596de22b'/>
    <class-decl name='iop_analog_outputs_config' is-struct='yes' visibility='default' is-declaration-only='yes' id='42ab95a4'/>
    <class-decl name='iop_controllers_config' is-struct='yes' visibility='default' is-declaration-only='yes' id='69437330'/>
    <class-decl name='iop_digital_inputs_config' is-struct='yes' visibility='default' is-declaration-only='yes' id='508218db'/>
    <class-decl name='iop_digital_outputs_config' is-struct='yes' visibility='default' is-declaration-only='yes' id='540fbcb4'/>
    <class-decl name='iop_emergencies_config' is-struct='yes' visibility='default' is-declaration-only='yes' id='2a378d10'/>
    <class-decl name='iop_exchange_config' is-struct='yes' visibility='default' is-declaration-only='yes' id='47c13cdc'/>
    <class-decl name='iop_identity_config' is-struct='yes' visibility='default' is-declaration-only='yes' id='da3525b9'/>
    <class-decl name='iop_measuring_config' is-struct='yes' visibility='default' is-declaration-only='yes' id='ecd736d6'/>
    <class-decl name='iop_keeper' is-struct='yes' visibility='default' is-declaration-only='yes' id='f1e310be'/>
    <function-decl name='iop_device_size' mangled-name='iop_device_size' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_device_size'>
      <parameter type-id='d2caa0bf' name='config'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='iop_device_init' mangled-name='iop_device_init' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_device_init'>
      <parameter type-id='eaa32e2f' name='memory'/>
      <parameter type-id='b59d7dce' name='size'/>
      <parameter type-id='d2caa0bf' name='config'/>
      <parameter type-id='0aa16e4b' name='hooks'/>
      <parameter type-id='dab25f32' name='device'/>
      <parameter type-id='2ddc5817' name='culprit'/>
      <return type-id='3cd53477'/>
    </function-decl>
    <function-decl name='iop_device_type' mangled-name='iop_device_type' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_device_type'>
      <parameter type-id='022cfa63' name='device'/>
      <return type-id='8f92235e'/>
    </function-decl>
    <function-decl name='iop_version' mangled-name='iop_version' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_version'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-type size-in-bits='64' id='9a47800e'>
      <return type-id='fac4d337'/>
    </function-type>
    <function-type size-in-bits='64' id='80b387f3'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='149c6638'/>
      <return type-id='3ff5601b'/>
    </function-type>
    <function-type size-in-bits='64' id='46dfab46'>
      <parameter type-id='27762735'/>
      <return type-id='b29ba281'/>
    </function-type>
    <function-type size-in-bits='64' id='d5ac54f1'>
      <parameter type-id='e65c33d0'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='7ec9f80a'>
      <parameter type-id='27762735'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='83db947f'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='c9341670'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='3f1ca082'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='149c6638'/>
      <parameter type-id='c894953d'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='2afc72a7'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='149c6638'/>
      <parameter type-id='3ff5601b'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='26ec2603'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='149c6638'/>
      <parameter type-id='b96825af'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='7c5064e4'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='149c6638'/>
      <parameter type-id='149c6638'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='e09cdd5a'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='149c6638'/>
      <parameter type-id='149c6638'/>
      <parameter type-id='149c6638'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='stack.c' language='LANG_C11'>
    <class-decl name='iop_stack' size-in-bits='384' is-struct='yes' visibility='default' id='49cf5124'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='context' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='changed' type-id='138e80f7' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='emergency' type-id='fc0851c3' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='objects' type-id='2bf35a3a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='node_id' type-id='b96825af' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_stack_entry' size-in-bits='32' is-struct='yes' visibility='default' id='1ef4422f'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='type' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='8'>
        <var-decl name='access' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='16'>
        <var-decl name='highest_sub' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='24'>
        <var-decl name='object_code' type-id='b96825af' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_stack_objects' size-in-bits='512' is-struct='yes' visibility='default' id='0e40abd7'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='find' type-id='dc8dcdc9' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='next_index' type-id='1c7fc618' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='give' type-id='c7904430' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='read' type-id='c7904430' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='check' type-id='c7904430' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='write' type-id='41b70a5d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='name' type-id='ee8a2992' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='iop_stack' type-id='49cf5124' id='1caac3e7'/>
    <typedef-decl name='iop_stack_entry' type-id='1ef4422f' id='b3f3bbac'/>
    <typedef-decl name='iop_stack_objects' type-id='0e40abd7' id='43ebeda4'/>
    <pointer-type-def type-id='85387b60' size-in-bits='64' id='ee8a2992'/>
    <qualified-type-def type-id='1caac3e7' const='yes' id='52631617'/>
    <pointer-type-def type-id='52631617' size-in-bits='64' id='eefc0207'/>
    <qualified-type-def type-id='43ebeda4' const='yes' id='3da70934'/>
    <pointer-type-def type-id='3da70934' size-in-bits='64' id='2bf35a3a'/>
    <pointer-type-def type-id='b3f3bbac' size-in-bits='64' id='f3ae0397'/>
    <pointer-type-def type-id='c2b564bd' size-in-bits='64' id='dc8dcdc9'/>
    <pointer-type-def type-id='e6a10686' size-in-bits='64' id='1c7fc618'/>
    <pointer-type-def type-id='149c6638' size-in-bits='64' id='8a121f49'/>
    <pointer-type-def type-id='8f92235e' size-in-bits='64' id='90421557'/>
    <function-decl name='iop_attach' mangled-name='iop_attach' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_attach'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='eefc0207' name='stack'/>
      <parameter type-id='2ddc5817' name='culprit'/>
      <return type-id='3cd53477'/>
    </function-decl>
    <function-decl name='iop_default_mapping' mangled-name='iop_default_mapping' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_default_mapping'>
      <parameter type-id='022cfa63' name='device'/>
      <parameter type-id='b96825af' name='direction'/>
      <parameter type-id='149c6638' name='number'/>
      <parameter type-id='90421557' name='entries'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-type size-in-bits='64' id='85387b60'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='149c6638'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='8a121f49'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='e6a10686'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='149c6638'/>
      <return type-id='149c6638'/>
    </function-type>
    <function-type size-in-bits='64' id='c2b564bd'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='149c6638'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='f3ae0397'/>
      <return type-id='b29ba281'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='bus_access.c' language='LANG_C11'>
    <pointer-type-def type-id='b59d7dce' size-in-bits='64' id='78c01427'/>
    <class-decl name='iop_device' is-struct='yes' visibility='default' is-declaration-only='yes' id='01efe4bd'/>
    <function-decl name='iop_read' mangled-name='iop_read' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_read'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='149c6638' name='index'/>
      <parameter type-id='b96825af' name='sub'/>
      <parameter type-id='b59d7dce' name='offset'/>
      <parameter type-id='eaa32e2f' name='out'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='78c01427' name='total'/>
      <return type-id='b29ba281'/>
    </function-decl>
    <function-decl name='iop_peek' mangled-name='iop_peek' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_peek'>
      <parameter type-id='022cfa63' name='device'/>
      <parameter type-id='149c6638' name='index'/>
      <parameter type-id='b96825af' name='sub'/>
      <parameter type-id='b59d7dce' name='offset'/>
      <parameter type-id='eaa32e2f' name='out'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='78c01427' name='total'/>
      <return type-id='b29ba281'/>
    </function-decl>
    <function-decl name='iop_read_cyclic' mangled-name='iop_read_cyclic' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_read_cyclic'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='149c6638' name='index'/>
      <parameter type-id='b96825af' name='sub'/>
      <parameter type-id='eaa32e2f' name='out'/>
      <parameter type-id='b59d7dce' name='size'/>
      <return type-id='b29ba281'/>
    </function-decl>
    <function-decl name='iop_write' mangled-name='iop_write' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_write'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='149c6638' name='index'/>
      <parameter type-id='b96825af' name='sub'/>
      <parameter type-id='eaa32e2f' name='data'/>
      <parameter type-id='b59d7dce' name='size'/>
      <return type-id='b29ba281'/>
    </function-decl>
    <function-decl name='iop_write_cyclic' mangled-name='iop_write_cyclic' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_write_cyclic'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='149c6638' name='index'/>
      <parameter type-id='b96825af' name='sub'/>
      <parameter type-id='eaa32e2f' name='data'/>
      <parameter type-id='b59d7dce' name='size'/>
      <return type-id='b29ba281'/>
    </function-decl>
    <function-decl name='iop_check_write' mangled-name='iop_check_write' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_check_write'>
      <parameter type-id='022cfa63' name='device'/>
      <parameter type-id='149c6638' name='index'/>
      <parameter type-id='b96825af' name='sub'/>
      <parameter type-id='eaa32e2f' name='data'/>
      <parameter type-id='b59d7dce' name='size'/>
      <return type-id='b29ba281'/>
    </function-decl>
    <function-decl name='iop_write_capacity' mangled-name='iop_write_capacity' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_write_capacity'>
      <parameter type-id='022cfa63' name='device'/>
      <parameter type-id='149c6638' name='index'/>
      <parameter type-id='b96825af' name='sub'/>
      <parameter type-id='90421557' name='capacity'/>
      <return type-id='b29ba281'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='defaults.c' language='LANG_C11'>
    <class-decl name='iop_device' is-struct='yes' visibility='default' is-declaration-only='yes' id='01efe4be'/>
    <function-decl name='iop_restore_defaults' mangled-name='iop_restore_defaults' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_restore_defaults'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='149c6638' name='first'/>
      <parameter type-id='149c6638' name='last'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='entries.c' language='LANG_C11'>
    <class-decl name='iop_entry' size-in-bits='384' is-struct='yes' visibility='default' id='511bb1b0'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='index' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='48'>
        <var-decl name='sub' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='56'>
        <var-decl name='highest_sub' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='object_code' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='72'>
        <var-decl name='type' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='80'>
        <var-decl name='access' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='88'>
        <var-decl name='limited' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='initial' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='minimum' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='maximum' type-id='9da381c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='fixed_size' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='328'>
        <var-decl name='all_channels' type-id='c894953d' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='iop_entry' type-id='511bb1b0' id='c2f214ab'/>
    <pointer-type-def type-id='c2f214ab' size-in-bits='64' id='e895b0c6'/>
    <class-decl name='iop_device' is-struct='yes' visibility='default' is-declaration-only='yes' id='01efe4bf'/>
    <function-decl name='iop_find_entry' mangled-name='iop_find_entry' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_find_entry'>
      <parameter type-id='022cfa63' name='device'/>
      <parameter type-id='149c6638' name='index'/>
      <parameter type-id='b96825af' name='sub'/>
      <parameter type-id='e895b0c6' name='entry'/>
      <return type-id='b29ba281'/>
    </function-decl>
    <function-decl name='iop_next_entry' mangled-name='iop_next_entry' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_next_entry'>
      <parameter type-id='022cfa63' name='device'/>
      <parameter type-id='e895b0c6' name='entry'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='local_access.c' language='LANG_C11'>
    <type-decl name='float' size-in-bits='32' id='a6c45d85'/>
    <pointer-type-def type-id='a6c45d85' size-in-bits='64' id='361f7a7d'/>
    <pointer-type-def type-id='9da381c4' size-in-bits='64' id='cb785ebf'/>
    <class-decl name='iop_device' is-struct='yes' visibility='default' is-declaration-only='yes' id='01efe4c0'/>
    <function-decl name='iop_get_integer' mangled-name='iop_get_integer' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_get_integer'>
      <parameter type-id='022cfa63' name='device'/>
      <parameter type-id='149c6638' name='index'/>
      <parameter type-id='b96825af' name='sub'/>
      <parameter type-id='cb785ebf' name='value'/>
      <return type-id='b29ba281'/>
    </function-decl>
    <function-decl name='iop_set_integer' mangled-name='iop_set_integer' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_set_integer'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='149c6638' name='index'/>
      <parameter type-id='b96825af' name='sub'/>
      <parameter type-id='9da381c4' name='value'/>
      <return type-id='b29ba281'/>
    </function-decl>
    <function-decl name='iop_get_real' mangled-name='iop_get_real' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_get_real'>
      <parameter type-id='022cfa63' name='device'/>
      <parameter type-id='149c6638' name='index'/>
      <parameter type-id='b96825af' name='sub'/>
      <parameter type-id='361f7a7d' name='value'/>
      <return type-id='b29ba281'/>
    </function-decl>
    <function-decl name='iop_set_real' mangled-name='iop_set_real' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_set_real'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='149c6638' name='index'/>
      <parameter type-id='b96825af' name='sub'/>
      <parameter type-id='a6c45d85' name='value'/>
      <return type-id='b29ba281'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='map.c' language='LANG_C11'>
    <class-decl name='iop_slice' size-in-bits='128' is-struct='yes' visibility='default' id='40956b86'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='memory' type-id='ae3e8ca6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='twins' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='80'>
        <var-decl name='kind' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='88'>
        <var-decl name='length' type-id='b96825af' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='iop_map' type-id='d02553a2' id='28f00719'/>
    <typedef-decl name='iop_slice' type-id='40956b86' id='f7a9c049'/>
    <qualified-type-def type-id='28f00719' const='yes' id='4cdbcfe9'/>
    <pointer-type-def type-id='4cdbcfe9' size-in-bits='64' id='c1080ff9'/>
    <qualified-type-def type-id='f7a9c049' const='yes' id='c9557c99'/>
    <pointer-type-def type-id='c9557c99' size-in-bits='64' id='a4934dc9'/>
    <qualified-type-def type-id='8f92235e' const='yes' id='b9930aae'/>
    <pointer-type-def type-id='b9930aae' size-in-bits='64' id='a6798dcc'/>
    <pointer-type-def type-id='28f00719' size-in-bits='64' id='21238ae0'/>
    <pointer-type-def type-id='21238ae0' size-in-bits='64' id='f4f37bfe'/>
    <pointer-type-def type-id='f7a9c049' size-in-bits='64' id='b984009c'/>
    <class-decl name='iop_device' is-struct='yes' visibility='default' is-declaration-only='yes' id='01efe4c1'/>
    <class-decl name='iop_map' is-struct='yes' visibility='default' is-declaration-only='yes' id='d02553a2'/>
    <function-decl name='iop_map_size' mangled-name='iop_map_size' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_map_size'>
      <parameter type-id='b59d7dce' name='entry_count'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='iop_map_length' mangled-name='iop_map_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_map_length'>
      <parameter type-id='c1080ff9' name='map'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='iop_map_check' mangled-name='iop_map_check' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_map_check'>
      <parameter type-id='022cfa63' name='device'/>
      <parameter type-id='b96825af' name='direction'/>
      <parameter type-id='a6798dcc' name='entries'/>
      <parameter type-id='b59d7dce' name='entry_count'/>
      <parameter type-id='b59d7dce' name='longest'/>
      <parameter type-id='78c01427' name='failed_entry'/>
      <return type-id='b29ba281'/>
    </function-decl>
    <function-decl name='iop_map_build' mangled-name='iop_map_build' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_map_build'>
      <parameter type-id='eaa32e2f' name='memory'/>
      <parameter type-id='b59d7dce' name='size'/>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='b96825af' name='direction'/>
      <parameter type-id='a6798dcc' name='entries'/>
      <parameter type-id='b59d7dce' name='entry_count'/>
      <parameter type-id='f4f37bfe' name='map'/>
      <return type-id='b29ba281'/>
    </function-decl>
    <function-decl name='iop_slice_find' mangled-name='iop_slice_find' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_slice_find'>
      <parameter type-id='022cfa63' name='device'/>
      <parameter type-id='b96825af' name='direction'/>
      <parameter type-id='a6798dcc' name='entries'/>
      <parameter type-id='b59d7dce' name='entry_count'/>
      <parameter type-id='b96825af' name='longest'/>
      <parameter type-id='b984009c' name='slice'/>
      <return type-id='b29ba281'/>
    </function-decl>
    <function-decl name='iop_map_pack' mangled-name='iop_map_pack' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_map_pack'>
      <parameter type-id='c1080ff9' name='map'/>
      <parameter type-id='eaa32e2f' name='image'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <return type-id='b29ba281'/>
    </function-decl>
    <function-decl name='iop_map_unpack' mangled-name='iop_map_unpack' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_map_unpack'>
      <parameter type-id='c1080ff9' name='map'/>
      <parameter type-id='eaa32e2f' name='image'/>
      <parameter type-id='b59d7dce' name='size'/>
      <return type-id='b29ba281'/>
    </function-decl>
    <function-decl name='iop_slice_pack' mangled-name='iop_slice_pack' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_slice_pack'>
      <parameter type-id='a4934dc9' name='slice'/>
      <parameter type-id='eaa32e2f' name='image'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='iop_slice_unpack' mangled-name='iop_slice_unpack' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_slice_unpack'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='a4934dc9' name='slice'/>
      <parameter type-id='eaa32e2f' name='image'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='parameter_image.c' language='LANG_C11'>
    <class-decl name='iop_load_report' size-in-bits='128' is-struct='yes' visibility='default' id='f9c1a063'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='loaded' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='skipped' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='index' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='112'>
        <var-decl name='sub' type-id='b96825af' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='iop_load_report' type-id='f9c1a063' id='60169090'/>
    <typedef-decl name='iop_sink' type-id='657d6988' id='fc4a4c0a'/>
    <pointer-type-def type-id='60169090' size-in-bits='64' id='af3a8383'/>
    <pointer-type-def type-id='fc4a4c0a' size-in-bits='64' id='065f5d0f'/>
    <class-decl name='iop_device' is-struct='yes' visibility='default' is-declaration-only='yes' id='01efe4c2'/>
    <function-decl name='iop_save' mangled-name='iop_save' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_save'>
      <parameter type-id='022cfa63' name='device'/>
      <parameter type-id='149c6638' name='first'/>
      <parameter type-id='149c6638' name='last'/>
      <parameter type-id='eaa32e2f' name='image'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <parameter type-id='78c01427' name='size'/>
      <return type-id='3cd53477'/>
    </function-decl>
    <function-decl name='iop_save_stream' mangled-name='iop_save_stream' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_save_stream'>
      <parameter type-id='022cfa63' name='device'/>
      <parameter type-id='149c6638' name='first'/>
      <parameter type-id='149c6638' name='last'/>
      <parameter type-id='065f5d0f' name='sink'/>
      <parameter type-id='eaa32e2f' name='context'/>
      <return type-id='3cd53477'/>
    </function-decl>
    <function-decl name='iop_load' mangled-name='iop_load' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_load'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='149c6638' name='first'/>
      <parameter type-id='149c6638' name='last'/>
      <parameter type-id='eaa32e2f' name='image'/>
      <parameter type-id='b59d7dce' name='size'/>
      <parameter type-id='af3a8383' name='report'/>
      <return type-id='3cd53477'/>
    </function-decl>
    <function-type size-in-bits='64' id='657d6988'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='status_text.c' language='LANG_C11'>
    <function-decl name='iop_status_text' mangled-name='iop_status_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_status_text'>
      <parameter type-id='3cd53477' name='status'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='iop_abort_text' mangled-name='iop_abort_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_abort_text'>
      <parameter type-id='b29ba281' name='code'/>
      <return type-id='80f4b756'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='vendor_tables.c' language='LANG_C11'>
    <typedef-decl name='iop_keeper' type-id='f1e310be' id='d68c5817'/>
    <qualified-type-def type-id='d68c5817' const='yes' id='35ca7e68'/>
    <pointer-type-def type-id='35ca7e68' size-in-bits='64' id='fac4d338'/>
    <function-decl name='iop_object_support' mangled-name='iop_object_support' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_object_support'>
      <return type-id='fac4d338'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='cia401_analog.c' language='LANG_C11'>
    <function-decl name='iop_cia401_analog_inputs' mangled-name='iop_cia401_analog_inputs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_cia401_analog_inputs'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
    <function-decl name='iop_cia401_analog_outputs' mangled-name='iop_cia401_analog_outputs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_cia401_analog_outputs'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
    <function-decl name='iop_cia401_v14_analog_inputs' mangled-name='iop_cia401_v14_analog_inputs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_cia401_v14_analog_inputs'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
    <function-decl name='iop_cia401_v14_analog_outputs' mangled-name='iop_cia401_v14_analog_outputs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_cia401_v14_analog_outputs'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='cia401_digital.c' language='LANG_C11'>
    <function-decl name='iop_cia401_digital_inputs' mangled-name='iop_cia401_digital_inputs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_cia401_digital_inputs'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
    <function-decl name='iop_cia401_digital_outputs' mangled-name='iop_cia401_digital_outputs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_cia401_digital_outputs'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
    <function-decl name='iop_cia401_v14_digital_inputs' mangled-name='iop_cia401_v14_digital_inputs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_cia401_v14_digital_inputs'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
    <function-decl name='iop_cia401_v14_digital_outputs' mangled-name='iop_cia401_v14_digital_outputs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_cia401_v14_digital_outputs'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='cia404_actuators.c' language='LANG_C11'>
    <function-decl name='iop_cia404_actuators' mangled-name='iop_cia404_actuators' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_cia404_actuators'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='cia404_alarms.c' language='LANG_C11'>
    <function-decl name='iop_cia404_alarms' mangled-name='iop_cia404_alarms' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_cia404_alarms'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='cia404_controllers.c' language='LANG_C11'>
    <function-decl name='iop_cia404_controllers' mangled-name='iop_cia404_controllers' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_cia404_controllers'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='cia404_digital.c' language='LANG_C11'>
    <function-decl name='iop_cia404_digital_inputs' mangled-name='iop_cia404_digital_inputs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_cia404_digital_inputs'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
    <function-decl name='iop_cia404_digital_outputs' mangled-name='iop_cia404_digital_outputs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_cia404_digital_outputs'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='cia404_exchange.c' language='LANG_C11'>
    <function-decl name='iop_cia404_exchange' mangled-name='iop_cia404_exchange' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_cia404_exchange'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='cia404_measuring.c' language='LANG_C11'>
    <function-decl name='iop_cia404_measuring' mangled-name='iop_cia404_measuring' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_cia404_measuring'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='euromap75_alarms.c' language='LANG_C11'>
    <function-decl name='iop_euromap75_alarms' mangled-name='iop_euromap75_alarms' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_euromap75_alarms'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='euromap75_amplifier.c' language='LANG_C11'>
    <function-decl name='iop_euromap75_amplifier' mangled-name='iop_euromap75_amplifier' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_euromap75_amplifier'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
    <function-decl name='iop_euromap75_v11_amplifier' mangled-name='iop_euromap75_v11_amplifier' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_euromap75_v11_amplifier'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='euromap75_identity.c' language='LANG_C11'>
    <function-decl name='iop_euromap75_v11_identity' mangled-name='iop_euromap75_v11_identity' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_euromap75_v11_identity'>
      <return type-id='ed3bb5c7'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='euromap75_image.c' language='LANG_C11'>
    <class-decl name='iop_device' is-struct='yes' visibility='default' is-declaration-only='yes' id='01efe4c3'/>
    <function-decl name='iop_euromap75_unpack' mangled-name='iop_euromap75_unpack' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_euromap75_unpack'>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='eaa32e2f' name='image'/>
      <parameter type-id='b59d7dce' name='size'/>
      <return type-id='b29ba281'/>
    </function-decl>
    <function-decl name='iop_euromap75_pack' mangled-name='iop_euromap75_pack' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_euromap75_pack'>
      <parameter type-id='022cfa63' name='device'/>
      <parameter type-id='eaa32e2f' name='image'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <return type-id='b59d7dce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='names.c' language='LANG_C11'>
    <pointer-type-def type-id='a84c031d' size-in-bits='64' id='26a90f95'/>
    <class-decl name='iop_device' is-struct='yes' visibility='default' is-declaration-only='yes' id='01efe4c4'/>
    <function-decl name='iop_entry_name' mangled-name='iop_entry_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_entry_name'>
      <parameter type-id='022cfa63' name='device'/>
      <parameter type-id='149c6638' name='index'/>
      <parameter type-id='b96825af' name='sub'/>
      <parameter type-id='26a90f95' name='out'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <return type-id='b59d7dce'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='curve.c' language='LANG_C11'>
    <typedef-decl name='iop_curve' type-id='546fc1d2' id='16d488ec'/>
    <qualified-type-def type-id='fa2ed57c' const='yes' id='bb5ee953'/>
    <pointer-type-def type-id='bb5ee953' size-in-bits='64' id='6f69897b'/>
    <pointer-type-def type-id='16d488ec' size-in-bits='64' id='0157ff9f'/>
    <function-decl name='iop_curve_temperature' mangled-name='iop_curve_temperature' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_curve_temperature'>
      <parameter type-id='0157ff9f' name='curve'/>
      <parameter type-id='3ff5601b' name='signal'/>
      <parameter type-id='4aafb922' name='temperature'/>
      <return type-id='b96825af'/>
    </function-decl>
    <function-decl name='iop_curve_signal' mangled-name='iop_curve_signal' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_curve_signal'>
      <parameter type-id='0157ff9f' name='curve'/>
      <parameter type-id='3ff5601b' name='temperature'/>
      <parameter type-id='4aafb922' name='signal'/>
      <return type-id='b96825af'/>
    </function-decl>
    <function-decl name='iop_thermocouple_temperature' mangled-name='iop_thermocouple_temperature' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_thermocouple_temperature'>
      <parameter type-id='0157ff9f' name='curve'/>
      <parameter type-id='3ff5601b' name='voltage_nv'/>
      <parameter type-id='3ff5601b' name='cold_junction'/>
      <parameter type-id='4aafb922' name='temperature'/>
      <return type-id='b96825af'/>
    </function-decl>
    <function-decl name='iop_thermocouple_voltage' mangled-name='iop_thermocouple_voltage' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_thermocouple_voltage'>
      <parameter type-id='0157ff9f' name='curve'/>
      <parameter type-id='3ff5601b' name='temperature'/>
      <parameter type-id='3ff5601b' name='cold_junction'/>
      <parameter type-id='4aafb922' name='voltage_nv'/>
      <return type-id='b96825af'/>
    </function-decl>
    <class-decl name='iop_curve_table' is-struct='yes' visibility='default' is-declaration-only='yes' id='fa2ed57c'/>
    <function-type size-in-bits='64' id='546fc1d2'>
      <return type-id='6f69897b'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='curve_kty81_110.c' language='LANG_C11'>
    <function-decl name='iop_curve_kty81_110' mangled-name='iop_curve_kty81_110' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_curve_kty81_110'>
      <return type-id='6f69897b'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='curve_kty81_210.c' language='LANG_C11'>
    <function-decl name='iop_curve_kty81_210' mangled-name='iop_curve_kty81_210' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_curve_kty81_210'>
      <return type-id='6f69897b'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='curve_kty84_130.c' language='LANG_C11'>
    <function-decl name='iop_curve_kty84_130' mangled-name='iop_curve_kty84_130' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_curve_kty84_130'>
      <return type-id='6f69897b'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='curve_pt100.c' language='LANG_C11'>
    <function-decl name='iop_curve_pt100' mangled-name='iop_curve_pt100' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_curve_pt100'>
      <return type-id='6f69897b'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='curve_pt1000.c' language='LANG_C11'>
    <function-decl name='iop_curve_pt1000' mangled-name='iop_curve_pt1000' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_curve_pt1000'>
      <return type-id='6f69897b'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='curve_type_j.c' language='LANG_C11'>
    <function-decl name='iop_curve_type_j' mangled-name='iop_curve_type_j' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_curve_type_j'>
      <return type-id='6f69897b'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='curve_type_k.c' language='LANG_C11'>
    <function-decl name='iop_curve_type_k' mangled-name='iop_curve_type_k' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_curve_type_k'>
      <return type-id='6f69897b'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='curve_type_l.c' language='LANG_C11'>
    <function-decl name='iop_curve_type_l' mangled-name='iop_curve_type_l' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_curve_type_l'>
      <return type-id='6f69897b'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='curve_type_n.c' language='LANG_C11'>
    <function-decl name='iop_curve_type_n' mangled-name='iop_curve_type_n' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_curve_type_n'>
      <return type-id='6f69897b'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='curve_type_s.c' language='LANG_C11'>
    <function-decl name='iop_curve_type_s' mangled-name='iop_curve_type_s' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_curve_type_s'>
      <return type-id='6f69897b'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='ranges.c' language='LANG_C11'>
    <class-decl name='iop_range' size-in-bits='64' is-struct='yes' visibility='default' id='b9d84e01'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='start' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='end' type-id='3ff5601b' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_range_group' size-in-bits='128' is-struct='yes' visibility='default' id='8251176d'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='sensors' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='range_count' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='ranges' type-id='cc2fec40' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='iop_range' type-id='b9d84e01' id='dd3a97da'/>
    <typedef-decl name='iop_range_group' type-id='8251176d' id='a32f9486'/>
    <qualified-type-def type-id='dd3a97da' const='yes' id='92c50aea'/>
    <pointer-type-def type-id='92c50aea' size-in-bits='64' id='cc2fec40'/>
    <qualified-type-def type-id='a32f9486' const='yes' id='0de3c1d6'/>
    <pointer-type-def type-id='0de3c1d6' size-in-bits='64' id='d98a5fb4'/>
    <function-decl name='iop_range_find' mangled-name='iop_range_find' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_range_find'>
      <parameter type-id='d98a5fb4' name='groups'/>
      <parameter type-id='b96825af' name='group_count'/>
      <parameter type-id='149c6638' name='sensor'/>
      <parameter type-id='149c6638' name='range'/>
      <return type-id='cc2fec40'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='sensor_names.c' language='LANG_C11'>
    <class-decl name='iop_sensor_info' size-in-bits='192' is-struct='yes' visibility='default' id='613d3c93'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='unit' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='counts' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='144'>
        <var-decl name='sensor' type-id='b96825af' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='iop_sensor_info' type-id='613d3c93' id='581fbc48'/>
    <qualified-type-def type-id='581fbc48' const='yes' id='a3cf5938'/>
    <pointer-type-def type-id='a3cf5938' size-in-bits='64' id='f1693756'/>
    <function-decl name='iop_sensor_describe' mangled-name='iop_sensor_describe' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_sensor_describe'>
      <parameter type-id='149c6638' name='sensor'/>
      <return type-id='f1693756'/>
    </function-decl>
  </abi-instr>
</abi-corpus>
