#include "app/wl-application.h"
#include "base/wl-init.h"

int main(int argc, char **argv)
{
    wl_init();
    g_set_application_name("Wearline");

    g_autoptr(WlApplication) application = wl_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
