import canopen

with canopen.Network().connect(interface="slcan", channel="socket://127.0.0.1:7575") as network:
    node = network.add_node(1, "euromap75.eds")
    print(node.sdo[0x1008].raw, "reads", node.sdo[0x9130][2].raw / 1000, "°C on channel 2")
    node.sdo[0x1800][5].raw = 100  # TPDO 1 carries channel 1, from now on every 100 ms
    node.tpdo[1].read()
    node.nmt.state = "OPERATIONAL"
    for _ in range(40):  # one shot of the simulated mould
        print(f"{node.tpdo[1].wait_for_reception():.1f} s: {node.tpdo[1][0x9130].raw / 1000} pC")
