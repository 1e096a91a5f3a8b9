//! One shot of cavity pressure, with an alarm that sets at 4000 pC and clears below 3000 pC.

use ioprofile::sys::*;
use ioprofile::{Amplifier, Channel, Device, Error, Event};

const ALARM_TYPE: u16 = 0x6508;
const ALARM_LEVEL: u16 = 0x950A;
const ALARM_HYSTERESIS: u16 = 0x950B;
const ALARM_STATE: u16 = 0x650D;
const PROCESS_VALUE: u16 = 0x9130;
const PC: i32 = 1000; // counts in a picocoulomb

fn on_event(device: &Device, event: Event, time_ms: i32) -> Result<(), Error> {
    match event {
        Event::RangeSelected { channel, sensor, range } => {
            println!("channel {channel}: sensor type {sensor:02X}h, range {range}");
        }
        Event::StartSampling { first_channel, .. } => {
            device.set_inputs(first_channel, &[(5000 - 50 * (time_ms - 100).abs()) * PC])?;
        }
        Event::Changed { index: ALARM_STATE, sub } => {
            let state = if device.get(ALARM_STATE, sub)? != 0 { "on" } else { "off" };
            let charge = device.get(PROCESS_VALUE, sub)? / i64::from(PC);
            println!("{time_ms} ms: alarm {state} at {charge} pC");
        }
        _ => {}
    }
    Ok(())
}

fn main() -> Result<(), Error> {
    let piezo = Channel {
        sensor: IOP_SENSOR_PIEZOELECTRIC,
        sensors: IOP_LIST_PIEZOELECTRIC,
        ranges: vec![iop_range { start: 0, end: 20000 * PC }],
        control: IOP_CONTROL_ADC_ENABLE,
        ..Channel::default()
    };
    let mut cavity = Amplifier::new(&[piezo], 1)?;
    cavity.set(ALARM_LEVEL, 1, (4000 * PC).into())?;
    cavity.set(ALARM_HYSTERESIS, 1, (1000 * PC).into())?;
    cavity.set(ALARM_TYPE, 1, IOP_ALARM_ABOVE.into())?;
    for time_ms in 0..200 {
        let hook = |device: &Device, event| on_event(device, event, time_ms);
        cavity.process(1000, true, hook)?;
        cavity.process(0, false, hook)?; // the alarms look at the sample that the hook handed over
    }
    Ok(())
}
