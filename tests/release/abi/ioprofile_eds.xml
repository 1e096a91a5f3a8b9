<abi-corpus version='2.1' architecture='elf-amd-x86_64' soname='libioprofile_eds.so.1'>
  <elf-function-symbols>
    <elf-symbol name='iop_eds_canopen_config' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_eds_device_config' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_eds_file_info' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_eds_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_eds_is_bound' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_eds_preset' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_eds_profile' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_eds_read' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_eds_write' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <abi-instr address-size='64' path='read.c' language='LANG_C11'>
    <type-decl name='bool' size-in-bits='8' id='c894953d'/>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <type-decl name='long int' size-in-bits='64' id='95e97e5f'/>
    <class-decl name='iop_actuator_channel' size-in-bits='384' is-struct='yes' visibility='default' id='071a711b'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='types' type-id='af5a1533' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='type_count' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='144'>
        <var-decl name='type' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='digits' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='unit' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='scaling' type-id='c055792a' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_actuator_type' size-in-bits='160' is-struct='yes' visibility='default' id='3178d818'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='code' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='unit' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='range' type-id='dd3a97da' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_actuators_config' size-in-bits='256' is-struct='yes' visibility='default' id='33cf5993'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='profile' type-id='59fc55e1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='channel_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='144'>
        <var-decl name='pattern_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='pattern' type-id='c5496350' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_alarms_config' size-in-bits='192' is-struct='yes' visibility='default' id='c5c678c9'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='profile' type-id='59fc55e1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='channel_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='144'>
        <var-decl name='alarms_per_channel' type-id='b96825af' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_amplifier_channel' size-in-bits='384' is-struct='yes' visibility='default' id='b3ae3197'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='features' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='groups' type-id='d98a5fb4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='group_count' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='136'>
        <var-decl name='sensor' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='144'>
        <var-decl name='range' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='152'>
        <var-decl name='options' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='control' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='176'>
        <var-decl name='sensitivity_digits' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='sensitivity_unit' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='shortest_reset_us' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='conversion_ns' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='timeout_us' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='detectors' type-id='7b48ba54' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_amplifier_config' size-in-bits='256' is-struct='yes' visibility='default' id='85a6d6c2'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='profile' type-id='59fc55e1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='channel_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='144'>
        <var-decl name='pattern_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='pattern' type-id='3828da9e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_analog_channel' size-in-bits='96' is-struct='yes' visibility='default' id='bcc21cb8'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='unit' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='ranges' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='80'>
        <var-decl name='range' type-id='149c6638' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_analog_inputs_config' size-in-bits='320' is-struct='yes' visibility='default' id='596de22b'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='profile' type-id='59fc55e1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='channel_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='144'>
        <var-decl name='pattern_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='pattern' type-id='bb64590d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='width' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='264'>
        <var-decl name='options' type-id='b96825af' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_analog_outputs_config' size-in-bits='320' is-struct='yes' visibility='default' id='42ab95a4'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='profile' type-id='59fc55e1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='channel_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='144'>
        <var-decl name='pattern_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='pattern' type-id='bb64590d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='width' type-id='b96825af' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_canopen_config' size-in-bits='960' is-struct='yes' visibility='default' id='865755d1'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='node_id' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='40'>
        <var-decl name='consumer_count' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='48'>
        <var-decl name='rpdo_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='tpdo_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='80'>
        <var-decl name='heartbeat_ms' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='vendor_id' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='product_code' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='revision' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='serial_number' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='device_name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='hardware_version' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='software_version' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='no_standard_objects' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='456'>
        <var-decl name='starts_operational' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='464'>
        <var-decl name='restore_resets' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='472'>
        <var-decl name='restore_keeps_startup' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='480'>
        <var-decl name='changes_while_valid' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='488'>
        <var-decl name='ignores_news' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='496'>
        <var-decl name='mapping_size' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='504'>
        <var-decl name='history_size' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='queue_size' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='528'>
        <var-decl name='download_size' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='544'>
        <var-decl name='sdo_timeout_ms' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='560'>
        <var-decl name='rate_step_ms' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='block_transfer' type-id='2ba15854' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='multiplexing' type-id='2ba15854' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='names' type-id='d9945671' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='context' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='832'>
        <var-decl name='entered' type-id='a06c02f5' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='896'>
        <var-decl name='emergency' type-id='ee8994af' visibility='default'/>
      </data-member>
    </class-decl>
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
    <class-decl name='iop_controllers_config' size-in-bits='256' is-struct='yes' visibility='default' id='69437330'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='profile' type-id='59fc55e1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='channel_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='144'>
        <var-decl name='mode' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='self_tuning' type-id='55f86bb9' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_detector_config' size-in-bits='256' is-struct='yes' visibility='default' id='ffdd5c15'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='smoothing_us' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='pressure_level' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='pressure_rise' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='pressure_recent_us' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='temperature_rise' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='temperature_recent_us' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='cooling_percent' type-id='b96825af' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_digital_inputs_config' size-in-bits='192' is-struct='yes' visibility='default' id='508218db'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='profile' type-id='59fc55e1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='line_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='filter_us' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_digital_outputs_config' size-in-bits='192' is-struct='yes' visibility='default' id='540fbcb4'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='profile' type-id='59fc55e1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='line_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='filter_us' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_eds_info' size-in-bits='320' is-struct='yes' visibility='default' id='85a2738b'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='bit_rates' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='vendor_name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='product_name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='order_code' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='creation_date' type-id='80f4b756' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_eds_options' size-in-bits='256' is-struct='yes' visibility='default' id='6346c37b'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='node_id' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='profile' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='context' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='report' type-id='e79c32f7' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_emergencies_config' size-in-bits='192' is-struct='yes' visibility='default' id='2a378d10'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='profile' type-id='59fc55e1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='slot_count' type-id='149c6638' visibility='default'/>
      </data-member>
    </class-decl>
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
    <class-decl name='iop_exchange_config' size-in-bits='192' is-struct='yes' visibility='default' id='47c13cdc'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='profile' type-id='59fc55e1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='channel_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='144'>
        <var-decl name='tpdo_count' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='152'>
        <var-decl name='digits' type-id='b96825af' visibility='default'/>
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
    <class-decl name='iop_identity_config' size-in-bits='704' is-struct='yes' visibility='default' id='da3525b9'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='profile' type-id='59fc55e1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='manufacturer' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='category' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='serial_number' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='device_name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='hardware_version' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='software_version' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='calibration_date' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='mac_address' type-id='9f7200cf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='ip_address' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='672'>
        <var-decl name='subnet_mask' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_measuring_channel' size-in-bits='448' is-struct='yes' visibility='default' id='e17d3f73'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='sensors' type-id='c53b51cb' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='sensor_count' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='144'>
        <var-decl name='sensor' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='digits' type-id='b96825af' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='span' type-id='dd3a97da' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='scaling' type-id='c055792a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='period_us' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='416'>
        <var-decl name='timeout_us' type-id='8f92235e' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_measuring_config' size-in-bits='256' is-struct='yes' visibility='default' id='ecd736d6'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='profile' type-id='59fc55e1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='channel_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='144'>
        <var-decl name='pattern_count' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='pattern' type-id='f0f82fc2' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='iop_measuring_sensor' size-in-bits='384' is-struct='yes' visibility='default' id='2e03b1e6'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='code' type-id='149c6638' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='unit' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='curve' type-id='0157ff9f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='own_curve' type-id='d06fa77e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='count_worth' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='288'>
        <var-decl name='range' type-id='dd3a97da' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='352'>
        <var-decl name='break_below' type-id='3ff5601b' visibility='default'/>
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
    <class-decl name='iop_scaling' size-in-bits='128' is-struct='yes' visibility='default' id='eaa68121'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='field_1' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='value_1' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='field_2' type-id='3ff5601b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='value_2' type-id='3ff5601b' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='__int32_t' type-id='95e97e5e' id='33f57a65'/>
    <typedef-decl name='__int64_t' type-id='95e97e5f' id='0c9942d2'/>
    <typedef-decl name='__uint16_t' type-id='f0981eeb' id='253c2d2a'/>
    <typedef-decl name='__uint32_t' type-id='f0981eec' id='62f1140c'/>
    <typedef-decl name='__uint8_t' type-id='002ac4a6' id='c51d6389'/>
    <typedef-decl name='int32_t' type-id='33f57a65' id='3ff5601b'/>
    <typedef-decl name='int64_t' type-id='0c9942d2' id='9da381c4'/>
    <typedef-decl name='iop_abort' type-id='8f92235e' id='b29ba281'/>
    <typedef-decl name='iop_actuator_channel' type-id='071a711b' id='048e54ea'/>
    <typedef-decl name='iop_actuator_type' type-id='3178d818' id='20a9ebdb'/>
    <typedef-decl name='iop_amplifier_channel' type-id='b3ae3197' id='ea9f83f0'/>
    <typedef-decl name='iop_analog_channel' type-id='bcc21cb8' id='20acdb45'/>
    <typedef-decl name='iop_canopen_config' type-id='865755d1' id='00d09624'/>
    <typedef-decl name='iop_canopen_option' type-id='3bf0640c' id='b8c54b9f'/>
    <typedef-decl name='iop_config' type-id='463fb4ea' id='50e3a27f'/>
    <typedef-decl name='iop_curve' type-id='546fc1d2' id='16d488ec'/>
    <typedef-decl name='iop_detector_config' type-id='ffdd5c15' id='ab27bdc6'/>
    <typedef-decl name='iop_eds' type-id='466881da' id='952d1565'/>
    <typedef-decl name='iop_eds_info' type-id='85a2738b' id='0bf7cd8e'/>
    <typedef-decl name='iop_eds_options' type-id='6346c37b' id='9ea231c0'/>
    <typedef-decl name='iop_emergency' type-id='7207e7b1' id='4c3e8b0a'/>
    <typedef-decl name='iop_family' type-id='b44b6c44' id='7c40e3f1'/>
    <typedef-decl name='iop_measuring_channel' type-id='e17d3f73' id='1ec1342c'/>
    <typedef-decl name='iop_measuring_sensor' type-id='2e03b1e6' id='3a29b853'/>
    <typedef-decl name='iop_object' type-id='aa0fc60b' id='19d9c0e2'/>
    <typedef-decl name='iop_object_name' type-id='d2c11537' id='15a38384'/>
    <typedef-decl name='iop_object_rules' type-id='bc321c63' id='63e4067e'/>
    <typedef-decl name='iop_own_curve' type-id='e449d5e0' id='b38648e3'/>
    <typedef-decl name='iop_profile' type-id='544923c6' id='7909f796'/>
    <typedef-decl name='iop_range' type-id='b9d84e01' id='dd3a97da'/>
    <typedef-decl name='iop_range_group' type-id='8251176d' id='a32f9486'/>
    <typedef-decl name='iop_request' type-id='dbc4ee25' id='c59f20ca'/>
    <typedef-decl name='iop_scaling' type-id='eaa68121' id='c055792a'/>
    <typedef-decl name='iop_status' type-id='3ff5601b' id='3cd53477'/>
    <typedef-decl name='size_t' type-id='f0981eed' id='b59d7dce'/>
    <typedef-decl name='uint16_t' type-id='253c2d2a' id='149c6638'/>
    <typedef-decl name='uint32_t' type-id='62f1140c' id='8f92235e'/>
    <typedef-decl name='uint8_t' type-id='c51d6389' id='b96825af'/>
    <array-type-def dimensions='1' type-id='b96825af' size-in-bits='32' id='d351502e'>
      <subrange length='4' type-id='f0981eed' id='16fe7105'/>
    </array-type-def>
    <type-decl name='unsigned char' size-in-bits='8' id='002ac4a6'/>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eec'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eed'/>
    <type-decl name='unsigned short int' size-in-bits='16' id='f0981eeb'/>
    <pointer-type-def type-id='d4bc56eb' size-in-bits='64' id='ee8994af'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <qualified-type-def type-id='048e54ea' const='yes' id='0690615a'/>
    <pointer-type-def type-id='0690615a' size-in-bits='64' id='c5496350'/>
    <qualified-type-def type-id='20a9ebdb' const='yes' id='934061cb'/>
    <pointer-type-def type-id='934061cb' size-in-bits='64' id='af5a1533'/>
    <qualified-type-def type-id='33cf5993' const='yes' id='3404a976'/>
    <pointer-type-def type-id='3404a976' size-in-bits='64' id='3f569bd4'/>
    <qualified-type-def type-id='c5c678c9' const='yes' id='1936ffd2'/>
    <pointer-type-def type-id='1936ffd2' size-in-bits='64' id='a994f368'/>
    <qualified-type-def type-id='ea9f83f0' const='yes' id='c9165580'/>
    <pointer-type-def type-id='c9165580' size-in-bits='64' id='3828da9e'/>
    <qualified-type-def type-id='85a6d6c2' const='yes' id='76c8f11b'/>
    <pointer-type-def type-id='76c8f11b' size-in-bits='64' id='2f53b023'/>
    <qualified-type-def type-id='20acdb45' const='yes' id='12555ef5'/>
    <pointer-type-def type-id='12555ef5' size-in-bits='64' id='bb64590d'/>
    <qualified-type-def type-id='596de22b' const='yes' id='b382f0ee'/>
    <pointer-type-def type-id='b382f0ee' size-in-bits='64' id='5b21048c'/>
    <qualified-type-def type-id='42ab95a4' const='yes' id='6b9f3d5f'/>
    <pointer-type-def type-id='6b9f3d5f' size-in-bits='64' id='e0adbf2f'/>
    <qualified-type-def type-id='00d09624' const='yes' id='1a804ef4'/>
    <pointer-type-def type-id='1a804ef4' size-in-bits='64' id='95fc277a'/>
    <qualified-type-def type-id='ec65c3d6' const='yes' id='69fc2741'/>
    <pointer-type-def type-id='69fc2741' size-in-bits='64' id='42f20d71'/>
    <qualified-type-def type-id='50e3a27f' const='yes' id='f2c60f8f'/>
    <pointer-type-def type-id='f2c60f8f' size-in-bits='64' id='d2caa0bf'/>
    <qualified-type-def type-id='69437330' const='yes' id='1f05dbc1'/>
    <pointer-type-def type-id='1f05dbc1' size-in-bits='64' id='c13932f1'/>
    <qualified-type-def type-id='fa2ed57c' const='yes' id='bb5ee953'/>
    <pointer-type-def type-id='bb5ee953' size-in-bits='64' id='6f69897b'/>
    <qualified-type-def type-id='ab27bdc6' const='yes' id='e5b720f6'/>
    <pointer-type-def type-id='e5b720f6' size-in-bits='64' id='7b48ba54'/>
    <qualified-type-def type-id='508218db' const='yes' id='1d474194'/>
    <pointer-type-def type-id='1d474194' size-in-bits='64' id='d52c7e1a'/>
    <qualified-type-def type-id='540fbcb4' const='yes' id='04070281'/>
    <pointer-type-def type-id='04070281' size-in-bits='64' id='02093331'/>
    <qualified-type-def type-id='952d1565' const='yes' id='b87b0d75'/>
    <pointer-type-def type-id='b87b0d75' size-in-bits='64' id='c8b60c8d'/>
    <qualified-type-def type-id='0bf7cd8e' const='yes' id='3cdcfa5e'/>
    <pointer-type-def type-id='3cdcfa5e' size-in-bits='64' id='43de449c'/>
    <qualified-type-def type-id='9ea231c0' const='yes' id='0c629ad0'/>
    <pointer-type-def type-id='0c629ad0' size-in-bits='64' id='7939f78e'/>
    <qualified-type-def type-id='2a378d10' const='yes' id='81c163fd'/>
    <pointer-type-def type-id='81c163fd' size-in-bits='64' id='1a702b75'/>
    <qualified-type-def type-id='47c13cdc' const='yes' id='13cb4037'/>
    <pointer-type-def type-id='13cb4037' size-in-bits='64' id='45f5eda7'/>
    <qualified-type-def type-id='7c40e3f1' const='yes' id='5d2d54a1'/>
    <pointer-type-def type-id='5d2d54a1' size-in-bits='64' id='395c16d1'/>
    <qualified-type-def type-id='da3525b9' const='yes' id='bb5258c2'/>
    <pointer-type-def type-id='bb5258c2' size-in-bits='64' id='caa1f538'/>
    <qualified-type-def type-id='f1e310be' const='yes' id='35ca7e67'/>
    <pointer-type-def type-id='35ca7e67' size-in-bits='64' id='fac4d337'/>
    <pointer-type-def type-id='9a47800e' size-in-bits='64' id='091a0ce0'/>
    <qualified-type-def type-id='1ec1342c' const='yes' id='172c725c'/>
    <pointer-type-def type-id='172c725c' size-in-bits='64' id='f0f82fc2'/>
    <qualified-type-def type-id='ecd736d6' const='yes' id='051ef25f'/>
    <pointer-type-def type-id='051ef25f' size-in-bits='64' id='84b7ae2f'/>
    <qualified-type-def type-id='3a29b853' const='yes' id='0b5871c3'/>
    <pointer-type-def type-id='0b5871c3' size-in-bits='64' id='c53b51cb'/>
    <qualified-type-def type-id='19d9c0e2' const='yes' id='7c414392'/>
    <pointer-type-def type-id='7c414392' size-in-bits='64' id='52bd9aa8'/>
    <qualified-type-def type-id='15a38384' const='yes' id='878ee074'/>
    <pointer-type-def type-id='878ee074' size-in-bits='64' id='c3eb33fa'/>
    <pointer-type-def type-id='ef582c7d' size-in-bits='64' id='d9945671'/>
    <qualified-type-def type-id='63e4067e' const='yes' id='2cb47e2e'/>
    <pointer-type-def type-id='2cb47e2e' size-in-bits='64' id='6422604c'/>
    <qualified-type-def type-id='a8ff7410' const='yes' id='c8d0c0e9'/>
    <pointer-type-def type-id='c8d0c0e9' size-in-bits='64' id='e39f72f9'/>
    <qualified-type-def type-id='dd3a97da' const='yes' id='92c50aea'/>
    <pointer-type-def type-id='92c50aea' size-in-bits='64' id='cc2fec40'/>
    <qualified-type-def type-id='a32f9486' const='yes' id='0de3c1d6'/>
    <pointer-type-def type-id='0de3c1d6' size-in-bits='64' id='d98a5fb4'/>
    <qualified-type-def type-id='c59f20ca' const='yes' id='9a569eda'/>
    <pointer-type-def type-id='9a569eda' size-in-bits='64' id='e65c33d0'/>
    <qualified-type-def type-id='fb7eed30' const='yes' id='77b3eb57'/>
    <pointer-type-def type-id='77b3eb57' size-in-bits='64' id='ed3bb5c7'/>
    <qualified-type-def type-id='bcb5a82b' const='yes' id='bef6668c'/>
    <pointer-type-def type-id='bef6668c' size-in-bits='64' id='43e39752'/>
    <pointer-type-def type-id='80c82375' size-in-bits='64' id='55f86bb9'/>
    <qualified-type-def type-id='b96825af' const='yes' id='2b61797f'/>
    <pointer-type-def type-id='2b61797f' size-in-bits='64' id='9f7200cf'/>
    <pointer-type-def type-id='3ff5601b' size-in-bits='64' id='4aafb922'/>
    <pointer-type-def type-id='b8c54b9f' size-in-bits='64' id='2ba15854'/>
    <pointer-type-def type-id='16d488ec' size-in-bits='64' id='0157ff9f'/>
    <pointer-type-def type-id='952d1565' size-in-bits='64' id='4a911368'/>
    <pointer-type-def type-id='4a911368' size-in-bits='64' id='a46150e6'/>
    <pointer-type-def type-id='4c3e8b0a' size-in-bits='64' id='14082749'/>
    <pointer-type-def type-id='b38648e3' size-in-bits='64' id='d06fa77e'/>
    <pointer-type-def type-id='7909f796' size-in-bits='64' id='59fc55e1'/>
    <pointer-type-def type-id='c59f20ca' size-in-bits='64' id='27762735'/>
    <pointer-type-def type-id='46dfab46' size-in-bits='64' id='c7904430'/>
    <pointer-type-def type-id='b96825af' size-in-bits='64' id='ae3e8ca6'/>
    <pointer-type-def type-id='d5ac54f1' size-in-bits='64' id='41b70a5d'/>
    <pointer-type-def type-id='7ec9f80a' size-in-bits='64' id='788911c4'/>
    <pointer-type-def type-id='ea8d659b' size-in-bits='64' id='e79c32f7'/>
    <pointer-type-def type-id='c2124981' size-in-bits='64' id='a06c02f5'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <class-decl name='iop_canopen_service' is-struct='yes' visibility='default' is-declaration-only='yes' id='ec65c3d6'/>
    <class-decl name='iop_curve_table' is-struct='yes' visibility='default' is-declaration-only='yes' id='fa2ed57c'/>
    <class-decl name='iop_keeper' is-struct='yes' visibility='default' is-declaration-only='yes' id='f1e310be'/>
    <class-decl name='iop_table' is-struct='yes' visibility='default' is-declaration-only='yes' id='fb7eed30'/>
    <class-decl name='iop_tuning_method' is-struct='yes' visibility='default' is-declaration-only='yes' id='bcb5a82b'/>
    <type-decl name='void' id='48b5725f'/>
    <class-decl name='iop_eds' is-struct='yes' visibility='default' is-declaration-only='yes' id='466881da'/>
    <function-decl name='iop_eds_read' mangled-name='iop_eds_read' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_eds_read'>
      <parameter type-id='eaa32e2f' name='bytes'/>
      <parameter type-id='b59d7dce' name='size'/>
      <parameter type-id='7939f78e' name='options'/>
      <parameter type-id='a46150e6' name='eds'/>
      <return type-id='3cd53477'/>
    </function-decl>
    <function-decl name='iop_eds_free' mangled-name='iop_eds_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_eds_free'>
      <parameter type-id='4a911368' name='eds'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='iop_eds_device_config' mangled-name='iop_eds_device_config' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_eds_device_config'>
      <parameter type-id='c8b60c8d' name='eds'/>
      <return type-id='d2caa0bf'/>
    </function-decl>
    <function-decl name='iop_eds_canopen_config' mangled-name='iop_eds_canopen_config' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_eds_canopen_config'>
      <parameter type-id='c8b60c8d' name='eds'/>
      <return type-id='95fc277a'/>
    </function-decl>
    <function-decl name='iop_eds_file_info' mangled-name='iop_eds_file_info' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_eds_file_info'>
      <parameter type-id='c8b60c8d' name='eds'/>
      <return type-id='43de449c'/>
    </function-decl>
    <function-decl name='iop_eds_profile' mangled-name='iop_eds_profile' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_eds_profile'>
      <parameter type-id='c8b60c8d' name='eds'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='iop_eds_is_bound' mangled-name='iop_eds_is_bound' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_eds_is_bound'>
      <parameter type-id='c8b60c8d' name='eds'/>
      <parameter type-id='149c6638' name='index'/>
      <parameter type-id='b96825af' name='sub'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='iop_eds_preset' mangled-name='iop_eds_preset' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_eds_preset'>
      <parameter type-id='80f4b756' name='name'/>
      <return type-id='d2caa0bf'/>
    </function-decl>
    <function-type size-in-bits='64' id='d4bc56eb'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='14082749'/>
      <parameter type-id='ae3e8ca6'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='3bf0640c'>
      <return type-id='42f20d71'/>
    </function-type>
    <function-type size-in-bits='64' id='546fc1d2'>
      <return type-id='6f69897b'/>
    </function-type>
    <function-type size-in-bits='64' id='9a47800e'>
      <return type-id='fac4d337'/>
    </function-type>
    <function-type size-in-bits='64' id='ef582c7d'>
      <return type-id='c3eb33fa'/>
    </function-type>
    <function-type size-in-bits='64' id='544923c6'>
      <return type-id='ed3bb5c7'/>
    </function-type>
    <function-type size-in-bits='64' id='80c82375'>
      <return type-id='43e39752'/>
    </function-type>
    <function-type size-in-bits='64' id='e449d5e0'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='149c6638'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='4aafb922'/>
      <return type-id='b96825af'/>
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
    <function-type size-in-bits='64' id='ea8d659b'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='c894953d'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='c2124981'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b96825af'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='write.c' language='LANG_C11'>
    <typedef-decl name='iop_device' type-id='01efe4b6' id='565a7ceb'/>
    <pointer-type-def type-id='a84c031d' size-in-bits='64' id='26a90f95'/>
    <qualified-type-def type-id='565a7ceb' const='yes' id='5711e5db'/>
    <pointer-type-def type-id='5711e5db' size-in-bits='64' id='022cfa63'/>
    <class-decl name='iop_device' is-struct='yes' visibility='default' is-declaration-only='yes' id='01efe4b6'/>
    <function-decl name='iop_eds_write' mangled-name='iop_eds_write' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_eds_write'>
      <parameter type-id='022cfa63' name='device'/>
      <parameter type-id='43de449c' name='info'/>
      <parameter type-id='26a90f95' name='out'/>
      <parameter type-id='b59d7dce' name='capacity'/>
      <return type-id='b59d7dce'/>
    </function-decl>
  </abi-instr>
</abi-corpus>
