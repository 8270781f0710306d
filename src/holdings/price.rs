//! Prices as people type them.

const LARGEST_WHOLE: u32 = 999_999;
const CURRENCY: [&str; 6] = ["zł", "zl", "pln", "plz", "złotych", "złote"];

/// Appends the amount with a full stop and two decimals. It is not redenominated, and another currency is no price.
pub fn clean(typed: &str, out: &mut String) -> bool {
    let is_digit = |sign: char| sign.is_ascii_digit();
    let (Some(start), Some(last)) = (typed.find(is_digit), typed.rfind(is_digit)) else { return false };
    let (before, amount, after) = (&typed[..start], &typed[start..=last], &typed[last + 1..]);
    // `15,-` has no grosze.
    let after = after.strip_prefix(",-").or_else(|| after.strip_prefix(".-")).unwrap_or(after);
    let (whole, decimals) = match amount.rfind([',', '.']) {
        Some(mark) if amount.len() - mark <= 3 => (&amount[..mark], &amount[mark + 1..]),
        _ => (amount, ""),
    };
    let decimal_mark = amount[whole.len()..].chars().next();
    match read_whole(whole, decimal_mark) {
        Some(whole)
            if is_currency_or_nothing(before)
                && is_currency_or_nothing(after)
                && decimals.chars().all(is_digit) =>
        {
            out.extend([itoa::Buffer::new().format(whole), ".", decimals, &"00"[decimals.len()..]]);
            true
        }
        _ => false,
    }
}

fn is_currency_or_nothing(text: &str) -> bool {
    let word = text.trim();
    let is_word = |currency: &&str| {
        word.strip_suffix('.').unwrap_or(word).chars().flat_map(char::to_lowercase).eq(currency.chars())
    };
    word.is_empty() || CURRENCY.iter().any(is_word)
}

/// `12000`, `12 000` or `12.000`. A comma parts thousands only before a decimal point, for `15,000` may be 15.
fn read_whole(whole: &str, decimal_mark: Option<char>) -> Option<u32> {
    let is_separator = |sign: char| match sign {
        '.' => decimal_mark != Some('.'),
        ',' => decimal_mark == Some('.'),
        _ => sign.is_whitespace(),
    };
    let digits = |group: &str| group.parse::<u32>().ok().filter(|_| !group.starts_with('+'));
    let number = match whole.split_once(is_separator) {
        None => digits(whole)?,
        Some((thousands, units))
            if units.len() == 3 && thousands.len() <= 3 && !thousands.starts_with('0') =>
        {
            digits(thousands)? * 1000 + digits(units)?
        }
        Some(_) => return None,
    };
    (number <= LARGEST_WHOLE).then_some(number)
}
