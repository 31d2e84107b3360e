/* libFuzzer's entry point, built once for each FUZZ_TARGET. */
#include "base/wl-init.h"
#include "fuzz-targets.h"

int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const guint8 *bytes, size_t length);

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    wl_init();
    return 0;
}

int LLVMFuzzerTestOneInput(const guint8 *bytes, size_t length)
{
    FUZZ_TARGET((const char *)bytes, length);
    return 0;
}
