//! The `wugeo` program: the command line, with an allocator that lets `--memory` see what a proof holds.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::process::ExitCode;

const LARGE_BLOCK: isize = 1 << 20;

thread_local! {
    // Constant and without a destructor, so using it never allocates and never fails.
    static HELD: Cell<isize> = const { Cell::new(0) };
    static LARGEST_NEW_BLOCK: Cell<isize> = const { Cell::new(0) };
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
    HELD.set(HELD.get().wrapping_add(change));
    if change > LARGE_BLOCK {
        LARGEST_NEW_BLOCK.set(LARGEST_NEW_BLOCK.get().max(change));
    }
}

/// With room for one more copy of the largest block since the last call: copies are made without asking.
fn held_by_thread() -> isize {
    HELD.get().wrapping_add(LARGEST_NEW_BLOCK.take())
}

/// Left to itself, glibc keeps freed blocks of up to 32 MB, and the process grows far beyond what it holds.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn return_large_blocks() {
    const M_TRIM_THRESHOLD: i32 = -1;
    const M_MMAP_THRESHOLD: i32 = -3;
    unsafe extern "C" {
        safe fn mallopt(parameter: i32, value: i32) -> i32;
    }
    mallopt(M_MMAP_THRESHOLD, LARGE_BLOCK as i32);
    mallopt(M_TRIM_THRESHOLD, 4 * LARGE_BLOCK as i32);
}

// The methods are not inlined: a copy at each of some 20,000 places makes the program much larger, and slow to link.
// SAFETY: every call goes to `System` with the arguments it was given, and returns what `System` returns.
unsafe impl GlobalAlloc for Counting {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(footprint(layout.size()));
        unsafe { System.alloc(layout) }
    }

    #[inline(never)]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        count(footprint(layout.size()));
        unsafe { System.alloc_zeroed(layout) }
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        count(footprint(layout.size()).wrapping_neg());
        unsafe { System.dealloc(block, layout) }
    }

    #[inline(never)]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        count(footprint(size).wrapping_sub(footprint(layout.size())));
        unsafe { System.realloc(block, layout, size) }
    }
}

fn main() -> ExitCode {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    return_large_blocks();
    wugeo::run_command_line(held_by_thread)
}
