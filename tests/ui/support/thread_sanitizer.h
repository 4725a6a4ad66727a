#pragma once

namespace tempora::test {

/// Debian's Qt is not built with ThreadSanitizer, which therefore cannot see that a thread pool or
/// a queued call orders two threads. This tells it so; in other builds it does nothing.
void showQtHandoversToThreadSanitizer();

} // namespace tempora::test
