#pragma once

/// Counts what the whole program holds from operator new.
namespace tempora::bench {

void resetHeapPeak();
/// The most that was held at once since the reset.
double heapPeakBytes();

} // namespace tempora::bench
