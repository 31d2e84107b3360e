<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/wearline/Wearline/fleet">
    <file preprocess="xml-stripblanks">wl-age-row.ui</file>
    <file preprocess="xml-stripblanks">wl-breakdown-dialog.ui</file>
    <file preprocess="xml-stripblanks">wl-date-button.ui</file>
    <file preprocess="xml-stripblanks">wl-due-row.ui</file>
    <file preprocess="xml-stripblanks">wl-due-view.ui</file>
    <file preprocess="xml-stripblanks">wl-fleet-page.ui</file>
    <file preprocess="xml-stripblanks">wl-vehicle-view.ui</file>
    <file preprocess="xml-stripblanks">wl-visit-dialog.ui</file>
  </gresource>
</gresources>
