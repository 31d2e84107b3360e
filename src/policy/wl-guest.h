/* One component as a guest at the visits that the others cause, which it takes to come at random.
 * That gives first guesses at its two ages and at what its age costs. Ages are in stages. */
#pragma once

#include "policy/wl-grid.h"

/* What a component may expect of the rest of the vehicle. */
typedef struct {
    guint best_age;     /* when serviced alone, or WL_NEVER */
    double cycle;       /* mean stages between such services */
    double opportunity; /* the chance in a stage of a visit for something else */
    double covered;     /* the share of its downtime that such a visit pays anyway */
} WlHosts;

typedef struct {
    double value; /* what being left at this age costs in the long run, above a new part */
    double shock; /* what a failure at this age costs above surviving */
} WlGuestAge;

typedef struct {
    guint early, due; /* either may be WL_NEVER */
    guint last;
    WlGuestAge ages[]; /* 0 to `last` */
} WlGuest;

/* Fills in `hosts` by component, and returns about how many visits there are in a stage. */
double wl_guest_find_hosts(const WlGrid *grid, WlHosts *hosts);

/* It pays `share` of the visits that it causes. Free with g_free(). */
WlGuest *wl_guest_new(const WlGrid *grid, guint component, const WlHosts *hosts, double share);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WlGuest, g_free)

/* Whether servicing the component before it fails can ever pay, or be compulsory. */
bool wl_guest_wears(const WlGrid *grid, guint component);

/* A weak but instant lower bound on the cost per stage: the jobs, with visits free of charge. */
double wl_guest_sum_jobs(const WlGrid *grid);
