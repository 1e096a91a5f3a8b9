//! A safe wrapper for a EUROMAP 75 amplifier with alarms.

pub mod sys;

use std::any::Any;
use std::cell::Cell;
use std::ffi::{c_void, CStr};
use std::mem::{size_of, zeroed};
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};
use std::ptr::null_mut;
use std::rc::Rc;
use std::{fmt, ops};
use sys::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// An `iop_status`, with the channel at fault or 0.
    Status { code: i32, channel: u16 },
    /// An abort code of CiA 301.
    Abort(u32),
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if let Error::Status { channel: channel @ 1.., .. } = self {
            write!(out, "channel {channel}: ")?;
        }
        // SAFETY: both give a static text for any code.
        let text = unsafe {
            CStr::from_ptr(match *self {
                Error::Status { code, .. } => iop_status_text(code),
                Error::Abort(code) => iop_abort_text(code),
            })
        };
        out.write_str(&text.to_string_lossy())
    }
}

impl std::error::Error for Error {}

fn check_status(code: i32, channel: u16) -> Result<(), Error> {
    (code == 0).then_some(()).ok_or(Error::Status { code, channel })
}

fn check_abort(code: u32) -> Result<(), Error> {
    (code == 0).then_some(()).ok_or(Error::Abort(code))
}

/// A channel with one group of ranges. The fields are those of the C structs.
#[derive(Clone, Debug, Default)]
pub struct Channel {
    pub sensor: u8,
    pub sensors: u32,
    pub ranges: Vec<iop_range>,
    pub control: u16,
    pub shortest_reset_us: u32,
}

/// One call of a hook.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Changed { index: u16, sub: u8 },
    StartSampling { first_channel: u16, count: u16 },
    ChannelReset { channel: u16, active: bool },
    RangeSelected { channel: u16, sensor: u16, range: u16 },
}

/// What a hook may do: everything but another cycle. It is only ever lent.
pub struct Device(*mut iop_device);

// SAFETY, for each call: the lender keeps the device alive, and the pointer keeps it on one thread.
impl Device {
    pub fn get(&self, index: u16, sub: u8) -> Result<i64, Error> {
        let mut value = 0;
        check_abort(unsafe { iop_get_integer(self.0, index, sub, &mut value) }).map(|()| value)
    }

    pub fn set(&self, index: u16, sub: u8, value: i64) -> Result<(), Error> {
        check_abort(unsafe { iop_set_integer(self.0, index, sub, value) })
    }

    pub fn set_inputs(&self, first_channel: u16, samples: &[i32]) -> Result<(), Error> {
        let count = samples.len().try_into().unwrap_or(u16::MAX); // which no device has
        let code = unsafe { iop_set_analog_inputs(self.0, first_channel, count, samples.as_ptr()) };
        check_status(code, 0)
    }
}

/// The hooks' context. During a cycle it points to a `&mut dyn FnMut(Event)` that does not panic.
type Listener = Cell<*mut c_void>;

unsafe fn deliver(context: *mut c_void, event: Event) {
    let listener = (*context.cast::<Listener>()).get();
    (*listener.cast::<&mut dyn FnMut(Event)>())(event);
}

unsafe extern "C" fn changed(context: *mut c_void, index: u16, sub: u8) {
    deliver(context, Event::Changed { index, sub });
}

unsafe extern "C" fn start_sampling(context: *mut c_void, first_channel: u16, count: u16) {
    deliver(context, Event::StartSampling { first_channel, count });
}

unsafe extern "C" fn channel_reset(context: *mut c_void, channel: u16, active: bool) {
    deliver(context, Event::ChannelReset { channel, active });
}

unsafe extern "C" fn range_selected(context: *mut c_void, channel: u16, sensor: u16, range: u16) {
    deliver(context, Event::RangeSelected { channel, sensor, range });
}

/// Holds all that the device points into. Unlike a `Box`, a `Vec` leaves pointers valid as it moves.
#[derive(Default)]
struct Keeper(Vec<Box<dyn Any>>);

impl Keeper {
    fn keep<T: 'static>(&mut self, mut items: Vec<T>) -> *mut T {
        let address = items.as_mut_ptr();
        self.0.push(Box::new(items));
        address
    }

    // SAFETY, here and in `config`: zero is valid in every field of the C structs.
    fn channel(&mut self, channel: &Channel) -> iop_amplifier_channel {
        let group = iop_range_group {
            sensors: channel.sensors,
            range_count: channel.ranges.len().try_into().unwrap_or(0), // which the library refuses
            ranges: self.keep(channel.ranges.clone()),
        };
        iop_amplifier_channel {
            struct_size: size_of::<iop_amplifier_channel>() as u32,
            groups: self.keep(vec![group]),
            group_count: 1,
            sensor: channel.sensor,
            control: channel.control,
            shortest_reset_us: channel.shortest_reset_us,
            ..unsafe { zeroed() }
        }
    }

    fn config(&mut self, channels: &[Channel], alarms_per_channel: u8) -> *const iop_config {
        let channel_count = channels.len().try_into().unwrap_or(0); // likewise
        let pattern = channels.iter().map(|channel| self.channel(channel)).collect();
        let amplifier = iop_amplifier_config {
            struct_size: size_of::<iop_amplifier_config>() as u32,
            profile: Some(iop_euromap75_amplifier),
            channel_count,
            pattern_count: channel_count,
            pattern: self.keep(pattern),
        };
        let alarms = iop_alarms_config {
            struct_size: size_of::<iop_alarms_config>() as u32,
            profile: Some(iop_euromap75_alarms),
            channel_count,
            alarms_per_channel,
        };
        let config = iop_config {
            struct_size: size_of::<iop_config>() as u32,
            amplifier: self.keep(vec![amplifier]),
            alarms: self.keep(vec![alarms]),
            ..unsafe { zeroed() }
        };
        self.keep(vec![config])
    }
}

/// Owns a device, with its memory and its configuration.
pub struct Amplifier {
    device: Device,
    listener: Rc<Listener>,
    _keeper: Keeper,
}

impl Amplifier {
    pub fn new(channels: &[Channel], alarms_per_channel: u8) -> Result<Self, Error> {
        let mut keeper = Keeper::default();
        let config = keeper.config(channels, alarms_per_channel);
        let listener = Rc::new(Cell::new(null_mut()));
        let mut device = null_mut();
        // SAFETY: the amplifier owns all that the device keeps a pointer to; the hooks are copied.
        unsafe {
            let hooks = iop_hooks {
                struct_size: size_of::<iop_hooks>() as u32,
                context: Rc::as_ptr(&listener) as *mut c_void,
                changed: Some(changed),
                start_sampling: Some(start_sampling),
                channel_reset: Some(channel_reset),
                range_selected: Some(range_selected),
                ..zeroed()
            };
            let size = iop_device_size(config);
            let memory = keeper.keep(vec![0u8; size]).cast();
            let mut culprit: iop_culprit = zeroed();
            let code = iop_device_init(memory, size, config, &hooks, &mut device, &mut culprit);
            check_status(code, culprit.channel)?;
        }
        Ok(Amplifier { device: Device(device), listener, _keeper: keeper })
    }

    /// Runs a cycle, and returns the microseconds until the next is needed, if one is.
    ///
    /// Hooks fire only here, so `hook` may borrow local variables. If it fails or panics, it still
    /// gets the cycle's other events. Then the first panic goes on, or the first error returns.
    pub fn process(
        &mut self,
        elapsed_us: u32,
        sync: bool,
        mut hook: impl FnMut(&Device, Event) -> Result<(), Error>,
    ) -> Result<Option<u32>, Error> {
        let (mut panics, mut result) = (Vec::new(), Ok(()));
        let mut guarded: &mut dyn FnMut(Event) =
            &mut |event| match catch_unwind(AssertUnwindSafe(|| hook(&self.device, event))) {
                Ok(outcome) => result = result.and(outcome),
                Err(payload) => panics.push(payload),
            };
        self.listener.set((&mut guarded as *mut &mut dyn FnMut(Event)).cast());
        // SAFETY: `guarded` outlives the call, and no hook fires outside it.
        let wait_us = unsafe { iop_process(self.device.0, elapsed_us, sync) };
        if let Some(payload) = panics.into_iter().next() {
            resume_unwind(payload);
        }
        result.map(|()| (wait_us != IOP_NEVER).then_some(wait_us))
    }
}

impl ops::Deref for Amplifier {
    type Target = Device;

    fn deref(&self) -> &Device {
        &self.device
    }
}
