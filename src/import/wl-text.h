/* A file's bytes as UTF-8. */
#pragma once

#include "base/wl-progress.h"

/* Valid UTF-8 with no byte-order mark, no NUL, and "\n" for every line end. `encoding` is NULL to
 * detect it; `is_doubtful` is set where detection may be wrong. Fails for a file that is too large
 * or is not text, naming what it is. */
GString *wl_text_load(const char *path, const char *encoding, bool *is_doubtful,
                      WlProgress *progress, GError **error);
