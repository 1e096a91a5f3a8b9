iop_add_test(wire iop_command_parts)
