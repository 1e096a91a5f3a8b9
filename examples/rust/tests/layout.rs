//! Has the C compiler confirm `sys` against the headers, which CPATH names unless they are installed.

use ioprofile::sys::*;
use std::io::Write;
use std::mem::{size_of_val, zeroed};
use std::process::{Command, Stdio};

fn address<T>(value: &T) -> usize {
    value as *const T as usize
}

macro_rules! claims_about {
    ($name:ident: $($field:ident)*) => {{
        let value: $name = unsafe { zeroed() };
        let $name { $($field),* } = &value;
        let name = stringify!($name);
        let mut text = if ["iop_config", "iop_hooks"].contains(&name) {
            format!("{name} all_of_{name};\n") // which may end early
        } else {
            // A field that `sys` lacks may hide in padding, but not from this initialiser.
            let zeros = [$(stringify!($field)),*].map(|_| "0").join(", ");
            let size = size_of_val(&value);
            format!("{name} all_of_{name} = {{{zeros}}}; CLAIM(sizeof({name}) == {size});\n")
        };
        $(
            let (field, offset) = (stringify!($field), address($field) - address(&value));
            text += &format!("CLAIM(offsetof({name}, {field}) == {offset});\n");
            text += &format!("CLAIM(sizeof all_of_{name}.{field} == {});\n", size_of_val($field));
        )*
        text
    }};
    ($($constant:ident)*) => {
        [$(format!("CLAIM({} == {});\n", stringify!($constant), $constant)),*].concat()
    };
}

#[test]
fn structs_and_constants_are_those_of_the_headers() {
    let source = [
        "#include <ioprofile/ioprofile.h>\n#define CLAIM(x) _Static_assert(x, #x)\n".to_string(),
        claims_about!(iop_range: start end),
        claims_about!(iop_range_group: sensors range_count ranges),
        claims_about!(iop_amplifier_channel: struct_size features groups group_count sensor range
            options control sensitivity_digits sensitivity_unit shortest_reset_us conversion_ns
            timeout_us detectors),
        claims_about!(iop_amplifier_config: struct_size profile channel_count pattern_count pattern),
        claims_about!(iop_alarms_config: struct_size profile channel_count alarms_per_channel),
        claims_about!(iop_config: struct_size listed_only objects object_support identity amplifier alarms),
        claims_about!(iop_hooks: struct_size context changed emergency digital_output analog_output
            start_sampling channel_reset range_selected),
        claims_about!(iop_culprit: structure channel index sub),
        claims_about!(IOP_SENSOR_THERMOCOUPLE_N IOP_SENSOR_PIEZOELECTRIC IOP_LIST_THERMOCOUPLE_N
            IOP_LIST_PIEZOELECTRIC IOP_CONTROL_RESET IOP_CONTROL_ADC_ENABLE IOP_ALARM_ABOVE
            IOP_NEVER),
    ];
    let mut compiler = Command::new("cc")
        .args(["-Wextra", "-Werror", "-fsyntax-only", "-xc", "-"])
        .stdin(Stdio::piped())
        .spawn()
        .unwrap();
    compiler.stdin.take().unwrap().write_all(source.concat().as_bytes()).unwrap();
    assert!(compiler.wait().unwrap().success());
}
