#include "config.h"

#include "app/wl-about.h"

#include <adwaita.h>
#include <glib/gi18n.h>

static void add_papers(AdwAboutWindow *about)
{
    const struct {
        const char *subject, *citation;
    } papers[] = {
        {_("Lives, Costs and the Policy"),
         "Hieronim Napierala, “Manutenção de equipamentos com múltiplos componentes: um modelo de "
         "Programação Dinâmica”, Universidade Federal de Santa Catarina, 1999"},
        {_("Stops Between Trips"),
         "Lucas Frederico Alves Ribeiro, “Manutenção seletiva para sistemas orientados a "
         "multimissões”, Universidade Federal de Pernambuco, 2016"},
        {_("Service Calendar"),
         "Daniel Ferreira Flores, Michel José Anzanello, “Determinação de um cronograma de "
         "manutenção preventiva utilizando algoritmos genéticos em equipamento de beneficiamento "
         "de aços planos”, Universidade Federal do Rio Grande do Sul"},
        {_("Interval and Crew"),
         "Lucas de Souza Kort Camp, Cecília Toledo Hernandez, “AHP e ANP combinados com método de "
         "otimização restrita na tomada de decisão multicritério para manutenção preventiva”, "
         "Universidade Federal Fluminense"},
        {_("Sharing a Budget"), "Raphael Henrique Braga Leivas, Milton Pereira Bravo Neto, Daniel "
                                "Felipe de Almeida Araújo, “Trabalho Computacional 01 – Teoria da "
                                "Decisão (ELE088)”, Universidade Federal de Minas Gerais"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(papers); i++)
        adw_about_window_add_credit_section(about, papers[i].subject,
                                            (const char *[]){papers[i].citation, NULL});
}

static void add_data(AdwAboutWindow *about)
{
    const char *data[] = {
        _("The thesis example is Napierala’s annex. Its author generated the figures."),
        _("The bus fleet, the truck fleet and the budget example are simulated."),
        _("The trips example is Ribeiro’s, with generated figures and made-up names."),
        _("The calendar example is from Flores and Anzanello, with made-up costs."),
        _("The interval example is from Kort Camp and Hernandez, who made up its costs and "
          "judgements."),
        NULL,
    };
    adw_about_window_add_credit_section(about, _("Sample Data"), data);
}

void wl_about_present(GtkWindow *parent)
{
    const char *libraries[] = {"GTK, libadwaita, GLib, JSON-GLib",
                               "Pango, cairo",
                               "GNU Scientific Library",
                               "SQLite",
                               "libcsv, uchardet",
                               NULL};
    AdwAboutWindow *about = ADW_ABOUT_WINDOW(adw_about_window_new());

    adw_about_window_set_application_name(about, "Wearline");
    adw_about_window_set_application_icon(about, WL_APP_ID);
    adw_about_window_set_version(about, WL_VERSION);
    adw_about_window_set_license_type(about, GTK_LICENSE_GPL_3_0);
    adw_about_window_set_comments(
        about, _("Works out from a fleet’s service records which components to service, and when, "
                 "at the lowest cost in the long run."));
    /* Translators: who or what made this translation, a line each. */
    adw_about_window_set_translator_credits(about, _("translator-credits"));
    add_papers(about);
    add_data(about);
    adw_about_window_add_credit_section(about, _("Built With"), libraries);
    gtk_window_set_transient_for(GTK_WINDOW(about), parent);
    gtk_window_present(GTK_WINDOW(about));
}
