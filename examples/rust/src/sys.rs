//! The part of the C API that the wrapper uses. The headers describe it.
#![allow(non_camel_case_types)]

use std::ffi::c_void;
use std::os::raw::c_char;

pub const IOP_SENSOR_THERMOCOUPLE_N: u8 = 0x04;
pub const IOP_SENSOR_PIEZOELECTRIC: u8 = 0x4C;
pub const IOP_LIST_THERMOCOUPLE_N: u32 = 0x0008;
pub const IOP_LIST_PIEZOELECTRIC: u32 = 0x0200;
pub const IOP_CONTROL_RESET: u16 = 0x0008;
pub const IOP_CONTROL_ADC_ENABLE: u16 = 0x0010;
pub const IOP_ALARM_ABOVE: u8 = 2;
pub const IOP_NEVER: u32 = u32::MAX;

#[repr(C)]
pub struct iop_device([u8; 0]);

pub type iop_profile = unsafe extern "C" fn() -> *const c_void;

#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct iop_range {
    pub start: i32,
    pub end: i32,
}

#[repr(C)]
pub struct iop_range_group {
    pub sensors: u32,
    pub range_count: u8,
    pub ranges: *const iop_range,
}

#[repr(C)]
pub struct iop_amplifier_channel {
    pub struct_size: u32,
    pub features: u32,
    pub groups: *const iop_range_group,
    pub group_count: u8,
    pub sensor: u8,
    pub range: u8,
    pub options: u8,
    pub control: u16,
    pub sensitivity_digits: u8,
    pub sensitivity_unit: u32,
    pub shortest_reset_us: u32,
    pub conversion_ns: u32,
    pub timeout_us: u32,
    pub detectors: *const c_void,
}

#[repr(C)]
pub struct iop_amplifier_config {
    pub struct_size: u32,
    pub profile: Option<iop_profile>,
    pub channel_count: u16,
    pub pattern_count: u16,
    pub pattern: *const iop_amplifier_channel,
}

#[repr(C)]
pub struct iop_alarms_config {
    pub struct_size: u32,
    pub profile: Option<iop_profile>,
    pub channel_count: u16,
    pub alarms_per_channel: u8,
}

/// This and `iop_hooks` may end after the last field that is needed.
#[repr(C)]
pub struct iop_config {
    pub struct_size: u32,
    pub listed_only: bool,
    pub objects: *const c_void,
    pub object_support: *const c_void,
    pub identity: *const c_void,
    pub amplifier: *const iop_amplifier_config,
    pub alarms: *const iop_alarms_config,
}

#[repr(C)]
pub struct iop_hooks {
    pub struct_size: u32,
    pub context: *mut c_void,
    pub changed: Option<unsafe extern "C" fn(*mut c_void, u16, u8)>,
    pub emergency: *const c_void,
    pub digital_output: *const c_void,
    pub analog_output: *const c_void,
    pub start_sampling: Option<unsafe extern "C" fn(*mut c_void, u16, u16)>,
    pub channel_reset: Option<unsafe extern "C" fn(*mut c_void, u16, bool)>,
    pub range_selected: Option<unsafe extern "C" fn(*mut c_void, u16, u16, u16)>,
}

#[repr(C)]
pub struct iop_culprit {
    pub structure: *const c_void,
    pub channel: u16,
    pub index: u16,
    pub sub: u8,
}

#[link(name = "ioprofile", kind = "dylib")]
extern "C" {
    pub fn iop_euromap75_amplifier() -> *const c_void;
    pub fn iop_euromap75_alarms() -> *const c_void;
    pub fn iop_status_text(status: i32) -> *const c_char;
    pub fn iop_abort_text(code: u32) -> *const c_char;
    pub fn iop_device_size(config: *const iop_config) -> usize;
    pub fn iop_device_init(
        memory: *mut c_void,
        size: usize,
        config: *const iop_config,
        hooks: *const iop_hooks,
        device: *mut *mut iop_device,
        culprit: *mut iop_culprit,
    ) -> i32;
    pub fn iop_process(device: *mut iop_device, elapsed_us: u32, sync: bool) -> u32;
    pub fn iop_set_analog_inputs(
        device: *mut iop_device,
        first_channel: u16,
        count: u16,
        samples: *const i32,
    ) -> i32;
    pub fn iop_get_integer(device: *const iop_device, index: u16, sub: u8, value: *mut i64) -> u32;
    pub fn iop_set_integer(device: *mut iop_device, index: u16, sub: u8, value: i64) -> u32;
}
