//! The `wugeo` program: the command line, with an allocator that lets `--memory` see what a proof holds.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::process::ExitCode;

thread_local! {
    // Constant and without a destructor, so using it never allocates and never fails.
    static HELD: Cell<isize> = const { Cell::new(0) };
}

/// The system's allocator, counting by thread: a theorem is proved on one thread, and nothing is shared.
struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// What a block takes from the system, which adds a header and rounds up.
fn footprint(size: usize) -> isize {
    (size.max(24).wrapping_add(23) & !15) as isize
}

fn count(change: isize) {
    HELD.with(|held| held.set(held.get().wrapping_add(change)));
}

// SAFETY: every call goes to `System` with the arguments it was given, and returns what `System` returns.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(footprint(layout.size()));
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        count(footprint(layout.size()));
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        count(footprint(layout.size()).wrapping_neg());
        unsafe { System.dealloc(block, layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        count(footprint(size).wrapping_sub(footprint(layout.size())));
        unsafe { System.realloc(block, layout, size) }
    }
}

fn main() -> ExitCode {
    wugeo::run_command_line(|| HELD.get())
}
