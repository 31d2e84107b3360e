#include "cli/wl-command.h"
#include "cli/wl-console.h"
#include "cli/wl-input.h"
#include "import/wl-export.h"

#include <gio/gunixoutputstream.h>
#include <glib/gi18n.h>
#include <unistd.h>

static bool run(const WlArguments *arguments, GError **error)
{
    g_autoptr(WlInput) input = wl_input_open_as_imported(arguments, error);
    if (input == NULL)
        return false;
    if (input->settings->from_new)
        wl_console_warn("%s", _("Warning: The CSV cannot say that every vehicle was new at reading "
                                "0. Give --from-new again when you import it."));
    g_autoptr(GOutputStream) output = g_unix_output_stream_new(STDOUT_FILENO, FALSE);
    return wl_export_records(input->records, output, error);
}

const WlCommand wl_export_command = {
    .name = "export",
    .operands = "SOURCE",
    .least_operands = 1,
    .most_operands = 1,
    .options = WL_OPTIONS_IMPORT,
    .summary = N_("Print the records as plain CSV"),
    .run = run,
};
