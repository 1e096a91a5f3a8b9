<abi-corpus version='2.1' architecture='elf-amd-x86_64' soname='libioprofile_canopen.so.1'>
  <elf-function-symbols>
    <elf-symbol name='iop_canopen_block_transfer' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_canopen_init' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_canopen_make_room' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_canopen_multiplexing' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_canopen_names' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_canopen_process' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_canopen_receive' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_canopen_report_bus_off' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_canopen_report_change' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_canopen_size' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_canopen_state' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_canopen_storage' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='iop_canopen_trigger' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <abi-instr address-size='64' path='error_control.c' language='LANG_C11'>
    <type-decl name='bool' size-in-bits='8' id='c894953d'/>
    <typedef-decl name='iop_canopen' type-id='f6237f9e' id='75c75ef1'/>
    <pointer-type-def type-id='75c75ef1' size-in-bits='64' id='1a7d1664'/>
    <type-decl name='void' id='48b5725f'/>
    <function-decl name='iop_canopen_report_bus_off' mangled-name='iop_canopen_report_bus_off' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_canopen_report_bus_off'>
      <parameter type-id='1a7d1664' name='node'/>
      <parameter type-id='c894953d' name='bus_off'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <class-decl name='iop_canopen' is-struct='yes' visibility='default' is-declaration-only='yes' id='f6237f9e'/>
  </abi-instr>
  <abi-instr address-size='64' path='multiplexing.c' language='LANG_C11'>
    <qualified-type-def type-id='ec65c3d6' const='yes' id='69fc2741'/>
    <pointer-type-def type-id='69fc2741' size-in-bits='64' id='42f20d71'/>
    <function-decl name='iop_canopen_multiplexing' mangled-name='iop_canopen_multiplexing' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_canopen_multiplexing'>
      <return type-id='42f20d71'/>
    </function-decl>
    <class-decl name='iop_canopen_service' is-struct='yes' visibility='default' is-declaration-only='yes' id='ec65c3d6'/>
  </abi-instr>
  <abi-instr address-size='64' path='nmt.c' language='LANG_C11'>
    <typedef-decl name='__uint8_t' type-id='002ac4a6' id='c51d6389'/>
    <typedef-decl name='uint8_t' type-id='c51d6389' id='b96825af'/>
    <type-decl name='unsigned char' size-in-bits='8' id='002ac4a6'/>
    <qualified-type-def type-id='75c75ef1' const='yes' id='fd274d81'/>
    <pointer-type-def type-id='fd274d81' size-in-bits='64' id='2fdf4431'/>
    <function-decl name='iop_canopen_state' mangled-name='iop_canopen_state' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_canopen_state'>
      <parameter type-id='2fdf4431' name='node'/>
      <return type-id='b96825af'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='node.c' language='LANG_C11'>
    <class-decl name='iop_can_frame' size-in-bits='128' is-struct='yes' visibility='default' id='a98cb1d8'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='id' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='data' type-id='13339fda' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='size' type-id='b96825af' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='__uint32_t' type-id='f0981eeb' id='62f1140c'/>
    <typedef-decl name='iop_can_frame' type-id='a98cb1d8' id='82e5b027'/>
    <typedef-decl name='uint32_t' type-id='62f1140c' id='8f92235e'/>
    <array-type-def dimensions='1' type-id='b96825af' size-in-bits='64' id='13339fda'>
      <subrange length='8' type-id='f0981eec' id='56e0c0b1'/>
    </array-type-def>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eeb'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eec'/>
    <qualified-type-def type-id='82e5b027' const='yes' id='199b84d7'/>
    <pointer-type-def type-id='199b84d7' size-in-bits='64' id='4cd25a47'/>
    <function-decl name='iop_canopen_receive' mangled-name='iop_canopen_receive' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_canopen_receive'>
      <parameter type-id='1a7d1664' name='node'/>
      <parameter type-id='4cd25a47' name='frame'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='iop_canopen_process' mangled-name='iop_canopen_process' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_canopen_process'>
      <parameter type-id='1a7d1664' name='node'/>
      <parameter type-id='8f92235e' name='elapsed_us'/>
      <return type-id='8f92235e'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='node_setup.c' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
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
    <class-decl name='iop_canopen_driver' size-in-bits='384' is-struct='yes' visibility='default' id='83137a21'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='struct_size' type-id='8f92235e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='context' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='send' type-id='f9fe925a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='storage' type-id='2ba15854' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='read_slot' type-id='25f8363d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='write_slot' type-id='15d5f683' visibility='default'/>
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
    <typedef-decl name='__int32_t' type-id='95e97e5e' id='33f57a65'/>
    <typedef-decl name='__uint16_t' type-id='f0981eed' id='253c2d2a'/>
    <typedef-decl name='int32_t' type-id='33f57a65' id='3ff5601b'/>
    <typedef-decl name='iop_canopen_config' type-id='865755d1' id='00d09624'/>
    <typedef-decl name='iop_canopen_driver' type-id='83137a21' id='285f5694'/>
    <typedef-decl name='iop_canopen_option' type-id='3bf0640c' id='b8c54b9f'/>
    <typedef-decl name='iop_culprit' type-id='0e1497cf' id='4d0459d4'/>
    <typedef-decl name='iop_device' type-id='01efe4b6' id='565a7ceb'/>
    <typedef-decl name='iop_emergency' type-id='7207e7b1' id='4c3e8b0a'/>
    <typedef-decl name='iop_object_name' type-id='d2c11537' id='15a38384'/>
    <typedef-decl name='iop_status' type-id='3ff5601b' id='3cd53477'/>
    <typedef-decl name='size_t' type-id='f0981eec' id='b59d7dce'/>
    <typedef-decl name='uint16_t' type-id='253c2d2a' id='149c6638'/>
    <array-type-def dimensions='1' type-id='b96825af' size-in-bits='32' id='d351502e'>
      <subrange length='4' type-id='f0981eec' id='16fe7105'/>
    </array-type-def>
    <type-decl name='unsigned short int' size-in-bits='16' id='f0981eed'/>
    <pointer-type-def type-id='bfbba0d0' size-in-bits='64' id='f9fe925a'/>
    <pointer-type-def type-id='d4bc56eb' size-in-bits='64' id='ee8994af'/>
    <pointer-type-def type-id='b3e504df' size-in-bits='64' id='15d5f683'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <qualified-type-def type-id='00d09624' const='yes' id='1a804ef4'/>
    <pointer-type-def type-id='1a804ef4' size-in-bits='64' id='95fc277a'/>
    <qualified-type-def type-id='285f5694' const='yes' id='58722284'/>
    <pointer-type-def type-id='58722284' size-in-bits='64' id='e9ac97ea'/>
    <qualified-type-def type-id='15a38384' const='yes' id='878ee074'/>
    <pointer-type-def type-id='878ee074' size-in-bits='64' id='c3eb33fa'/>
    <pointer-type-def type-id='ef582c7d' size-in-bits='64' id='d9945671'/>
    <qualified-type-def type-id='b96825af' const='yes' id='2b61797f'/>
    <pointer-type-def type-id='2b61797f' size-in-bits='64' id='9f7200cf'/>
    <pointer-type-def type-id='1a7d1664' size-in-bits='64' id='00ea1cca'/>
    <pointer-type-def type-id='b8c54b9f' size-in-bits='64' id='2ba15854'/>
    <pointer-type-def type-id='4d0459d4' size-in-bits='64' id='2ddc5817'/>
    <pointer-type-def type-id='565a7ceb' size-in-bits='64' id='27c0eb6c'/>
    <pointer-type-def type-id='4c3e8b0a' size-in-bits='64' id='14082749'/>
    <pointer-type-def type-id='b59d7dce' size-in-bits='64' id='78c01427'/>
    <pointer-type-def type-id='b96825af' size-in-bits='64' id='ae3e8ca6'/>
    <pointer-type-def type-id='c2124981' size-in-bits='64' id='a06c02f5'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <pointer-type-def type-id='d7b3cd99' size-in-bits='64' id='25f8363d'/>
    <class-decl name='iop_device' is-struct='yes' visibility='default' is-declaration-only='yes' id='01efe4b6'/>
    <function-decl name='iop_canopen_size' mangled-name='iop_canopen_size' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_canopen_size'>
      <parameter type-id='95fc277a' name='config'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='iop_canopen_init' mangled-name='iop_canopen_init' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_canopen_init'>
      <parameter type-id='eaa32e2f' name='memory'/>
      <parameter type-id='b59d7dce' name='size'/>
      <parameter type-id='27c0eb6c' name='device'/>
      <parameter type-id='95fc277a' name='config'/>
      <parameter type-id='e9ac97ea' name='driver'/>
      <parameter type-id='00ea1cca' name='node'/>
      <parameter type-id='2ddc5817' name='culprit'/>
      <return type-id='3cd53477'/>
    </function-decl>
    <function-type size-in-bits='64' id='bfbba0d0'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='4cd25a47'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='d4bc56eb'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='14082749'/>
      <parameter type-id='ae3e8ca6'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='b3e504df'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='c894953d'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='ef582c7d'>
      <return type-id='c3eb33fa'/>
    </function-type>
    <function-type size-in-bits='64' id='c2124981'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b96825af'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='d7b3cd99'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b96825af'/>
      <parameter type-id='78c01427'/>
      <return type-id='eaa32e2f'/>
    </function-type>
    <function-type size-in-bits='64' id='3bf0640c'>
      <return type-id='42f20d71'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='pdo.c' language='LANG_C11'>
    <function-decl name='iop_canopen_report_change' mangled-name='iop_canopen_report_change' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_canopen_report_change'>
      <parameter type-id='1a7d1664' name='node'/>
      <parameter type-id='149c6638' name='index'/>
      <parameter type-id='b96825af' name='sub'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='iop_canopen_trigger' mangled-name='iop_canopen_trigger' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_canopen_trigger'>
      <parameter type-id='1a7d1664' name='node'/>
      <parameter type-id='149c6638' name='number'/>
      <return type-id='3cd53477'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='room.c' language='LANG_C11'>
    <pointer-type-def type-id='00d09624' size-in-bits='64' id='721390b9'/>
    <function-decl name='iop_canopen_make_room' mangled-name='iop_canopen_make_room' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_canopen_make_room'>
      <parameter type-id='721390b9' name='config'/>
      <parameter type-id='149c6638' name='index'/>
      <parameter type-id='b96825af' name='sub'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='sdo_block.c' language='LANG_C11'>
    <function-decl name='iop_canopen_block_transfer' mangled-name='iop_canopen_block_transfer' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_canopen_block_transfer'>
      <return type-id='42f20d71'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='standard_names.c' language='LANG_C11'>
    <function-decl name='iop_canopen_names' mangled-name='iop_canopen_names' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_canopen_names'>
      <return type-id='c3eb33fa'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='storage.c' language='LANG_C11'>
    <function-decl name='iop_canopen_storage' mangled-name='iop_canopen_storage' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='iop_canopen_storage'>
      <return type-id='42f20d71'/>
    </function-decl>
  </abi-instr>
</abi-corpus>
