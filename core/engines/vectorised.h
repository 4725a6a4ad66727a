#pragma once

// Any standard header defines __GLIBC__ where it applies.
#include <cstddef>

/// Compiles a function for several widths of vector instructions, and lets the loader choose. Its
/// file must be listed in core/CMakeLists.txt, since -O2 leaves most loops scalar.
/// The loader chooses before a thread sanitizer could be ready for it.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) &&                            \
    !defined(__SANITIZE_THREAD__)
#define TEMPORA_VECTORISED __attribute__((target_clones("arch=x86-64-v4", "avx2", "default")))
#else
#define TEMPORA_VECTORISED
#endif
