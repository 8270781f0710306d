//! Prices as people type them.

const LARGEST_WHOLE: u32 = 999_999;
const CURRENCY: [&str; 6] = ["zł", "zl", "pln", "plz", "złotych", "złote"];

/// Appends the amount with a full stop and two decimals. It is not redenominated, and another currency is no price.
pub fn clean(typed: &str, out: &mut String) -> bool {
    let Some(amount) = without_currency(typed) else { return false };
    let (whole, decimals) = match amount.rfind([',', '.']) {
        // Three digits after the mark are thousands.
        Some(mark) if amount.len() - mark <= 3 => (&amount[..mark], &amount[mark + 1..]),
        _ => (amount, ""),
    };
    let has_decimal_point = amount[whole.len()..].starts_with('.');
    let Some(whole) = read_whole(whole, has_decimal_point) else { return false };
    if whole > LARGEST_WHOLE || !decimals.chars().all(is_digit) {
        return false;
    }
    out.push_str(itoa::Buffer::new().format(whole));
    out.push('.');
    out.push_str(decimals);
    out.push_str(&"00"[decimals.len()..]);
    true
}

fn is_digit(sign: char) -> bool {
    sign.is_ascii_digit()
}

/// From the first digit to the last, if nothing but złoty stands around them.
fn without_currency(typed: &str) -> Option<&str> {
    let start = typed.find(is_digit)?;
    let end = typed.rfind(is_digit)? + 1;
    let after = &typed[end..];
    // `15,-` has no grosze.
    let after = after.strip_prefix(",-").or(after.strip_prefix(".-")).unwrap_or(after);
    if is_currency_or_nothing(&typed[..start]) && is_currency_or_nothing(after) {
        return Some(&typed[start..end]);
    }
    None
}

fn is_currency_or_nothing(text: &str) -> bool {
    let word = text.trim();
    if word.is_empty() {
        return true;
    }
    let word = word.strip_suffix('.').unwrap_or(word).to_lowercase();
    CURRENCY.contains(&word.as_str())
}

/// `12000`, `12 000` or `12.000`. A comma parts thousands only before a decimal point, for `15,000` may be 15.
fn read_whole(whole: &str, has_decimal_point: bool) -> Option<u32> {
    let separator = if has_decimal_point { ',' } else { '.' };
    let Some((thousands, units)) = whole.split_once(|sign: char| sign == separator || sign.is_whitespace())
    else {
        return read_digits(whole);
    };
    if units.len() != 3 || thousands.len() > 3 || thousands.starts_with('0') {
        return None;
    }
    Some(read_digits(thousands)? * 1000 + read_digits(units)?)
}

fn read_digits(digits: &str) -> Option<u32> {
    if digits.starts_with('+') {
        return None;
    }
    digits.parse().ok()
}
