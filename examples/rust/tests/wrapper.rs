use ioprofile::sys::*;
use ioprofile::{Amplifier, Channel, Error, Event};
use std::panic::{catch_unwind, AssertUnwindSafe};

fn thermocouple() -> Channel {
    Channel {
        sensor: IOP_SENSOR_THERMOCOUPLE_N,
        sensors: IOP_LIST_THERMOCOUPLE_N,
        ranges: vec![iop_range { start: -1000, end: 500000 }],
        control: IOP_CONTROL_ADC_ENABLE,
        shortest_reset_us: 5000,
    }
}

#[test]
fn a_panic_in_a_hook_goes_on_once_the_cycle_is_done() {
    let mut amplifier = Amplifier::new(&[thermocouple()], 1).unwrap();
    let panic = catch_unwind(AssertUnwindSafe(|| {
        amplifier.process(1000, true, |device, event| match event {
            Event::StartSampling { .. } => device.set_inputs(1, &[-7]),
            _ => panic!("no such range"),
        })
    }));
    assert_eq!(panic.unwrap_err().downcast_ref(), Some(&"no such range"));
    assert_eq!(amplifier.get(0x9130, 1), Ok(-7));
}

#[test]
fn an_error_in_a_hook_is_returned() {
    let mut amplifier = Amplifier::new(&[thermocouple()], 1).unwrap();
    let result = amplifier.process(1000, true, |device, event| match event {
        Event::RangeSelected { .. } => device.set(0x6508, 1, 8),
        _ => Ok(()),
    });
    assert_eq!(result, Err(Error::Abort(0x06090031)));
}

#[test]
fn a_moved_amplifier_reports_its_reset() {
    let mut moved = Box::new(Amplifier::new(&[thermocouple()], 1).unwrap());
    let mut heard = Vec::new();
    moved.set(0x6162, 1, IOP_CONTROL_RESET.into()).unwrap();
    moved.set(0x6162, 1, 0).unwrap();
    for (elapsed_us, wait_us) in [(0, Some(5000)), (5000, None)] {
        let result = moved.process(elapsed_us, false, |_, event| {
            if let Event::ChannelReset { channel, active } = event {
                heard.push((channel, active));
            }
            Ok(())
        });
        assert_eq!(result, Ok(wait_us));
    }
    assert_eq!(heard, [(1, true), (1, false)]);
}

#[test]
fn errors_name_their_cause() {
    let no_ranges = Channel { ranges: vec![], ..thermocouple() };
    let text = Amplifier::new(&[thermocouple(), no_ranges], 1).err().unwrap().to_string();
    assert!(text.starts_with("channel 2: ") && text.contains("range"), "{text}");

    let amplifier = Amplifier::new(&[thermocouple()], 1).unwrap();
    assert_eq!(amplifier.get(0x5FFF, 0), Err(Error::Abort(0x06020000)));
    assert!(amplifier.set_inputs(1, &vec![0; 65537]).is_err());
}
