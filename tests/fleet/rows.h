/* Records written as short lines of text, and lives read back likewise. */
#pragma once

#include "fleet/wl-lives.h"

/* The GDate Julian day of day 0. */
#define ROWS_DAY_ZERO 738000

/* Rows are parted by ";", and each is "vehicle day odometer component kind", with "-" for a blank,
 * then any of cost=, hours=, age=, entry=, count=, group=, notes= and confirmed= (meter or
 * reading). Kinds go by their first letter, with F for a failure and X for retired. */
WlRecords *rows_parse(WlUnit unit, const char *text);

/* Each life as its ending's letter and its age, then one "?" for each left out: "F30000 S8000 ?".
 */
char *rows_describe_lives(const WlComponentLives *lives);
/* Each problem as a word and its row: "typo@2 drop@5". */
char *rows_describe_problems(const WlLives *lives);
