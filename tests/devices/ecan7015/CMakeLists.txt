iop_add_test(product iop_devices)

# These go through the command.
iop_add_test(measuring iop_test_shell)
iop_add_test(network iop_test_shell)
