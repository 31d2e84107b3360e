/* A CSV file to start records in, with a few rows that are marked as examples. */
#pragma once

char *wl_template_dup_text(void);
