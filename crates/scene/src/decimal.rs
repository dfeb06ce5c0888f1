//! Numbers as the exporters write them.

/// Appends `value`, rounded to a tenth. A whole number has no point, and zero has no sign.
///
/// A picture has thousands of numbers, and integers are much quicker to format than floats.
pub fn write_tenths(source: &mut String, value: f64) {
    let tenths = (value.abs() * 10.0 + 0.5) as u64;
    if value < 0.0 && tenths > 0 {
        source.push('-');
    }
    source.push_str(itoa::Buffer::new().format(tenths / 10));

    let last_digit = (tenths % 10) as u8;
    if last_digit != 0 {
        source.push('.');
        source.push(char::from(b'0' + last_digit));
    }
}

/// `value` as [`write_tenths`] writes it.
pub fn tenths(value: f64) -> String {
    let mut written = String::new();
    write_tenths(&mut written, value);
    written
}
