<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/wearline/Wearline">
    <file>style.css</file>
    <file>style-hc.css</file>
    <file alias="gtk/help-overlay.ui">help-overlay.ui</file>
    <file>wl-busy-page.ui</file>
    <file>wl-component-costs-row.ui</file>
    <file>wl-costs-page.ui</file>
    <file>wl-figure-row.ui</file>
    <file>wl-gate.ui</file>
    <file>wl-import-dialog.ui</file>
    <file>wl-import-form.ui</file>
    <file>wl-lazy-table.ui</file>
    <file>wl-problem-list.ui</file>
    <file>wl-record-dialog.ui</file>
    <file>wl-records-page.ui</file>
    <file>wl-rough-bar.ui</file>
    <file>wl-sorting-dialog.ui</file>
    <file>wl-sorting-names.ui</file>
    <file>wl-sorting-rules.ui</file>
    <file>wl-welcome-page.ui</file>
    <file>wl-window.ui</file>
  </gresource>
</gresources>
