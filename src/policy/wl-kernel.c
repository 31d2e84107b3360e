#include "policy/wl-kernel.h"

static const WlKernel KERNELS[] = {
    {"portable", wl_kernel_portable},
#ifdef WL_KERNEL_X86
    {"avx2", wl_kernel_avx2},
    {"avx512", wl_kernel_avx512},
#endif
};

const WlKernel *wl_kernel_list(guint *n_kernels)
{
    *n_kernels = 1;
#ifdef WL_KERNEL_X86
    if (__builtin_cpu_supports("avx2"))
        *n_kernels = __builtin_cpu_supports("avx512f") ? 3 : 2;
#endif
    return KERNELS;
}

const WlKernel *wl_kernel_choose(void)
{
    const char *wanted = g_getenv("WEARLINE_VECTORS");
    guint n_kernels;
    const WlKernel *kernels = wl_kernel_list(&n_kernels);
    for (guint i = 0; i < n_kernels; i++)
        if (g_strcmp0(kernels[i].name, wanted) == 0)
            return &kernels[i];
    return &kernels[n_kernels - 1];
}
