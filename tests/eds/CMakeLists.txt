iop_add_test(writer ioprofile::ioprofile_eds)
iop_add_test(rows)
