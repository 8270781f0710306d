//! Once warm, more subfields cost no more allocations.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

static ALLOCATIONS: AtomicUsize = AtomicUsize::new(0);

struct Counting;

// SAFETY: every call goes to the system's allocator unchanged.
#[expect(unsafe_code)]
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.fetch_add(1, Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn a_warm_run_allocates_nothing_for_a_subfield_or_a_plain_record() {
    // The fixture's first record, with wrapped lines and unmapped values.
    let export = include_bytes!("../fixtures/books-cp852.txt");
    let record = &export[..=export.windows(4).position(|start| start == b"\n001").unwrap()];
    let allocations = |copies: usize, format| {
        let mut options = bnus::Options::default();
        (options.to, options.threads) = (Some(format), 1.try_into().ok());
        let (input, before) = (record.repeat(copies), ALLOCATIONS.load(Relaxed));
        bnus::convert("in", input.as_slice(), std::io::sink(), std::io::sink(), &options).unwrap();
        ALLOCATIONS.load(Relaxed) - before
    };
    for format in [bnus::OutputFormat::Mak, bnus::OutputFormat::Iso2709, bnus::OutputFormat::MarcXml] {
        let (fewer, more) = (allocations(1000, format), allocations(2000, format));
        assert!(more.saturating_sub(fewer) < 100, "{format:?}: {fewer}, then {more}");
    }
}
