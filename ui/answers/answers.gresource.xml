<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/wearline/Wearline/answers">
    <file>answers.css</file>
    <file preprocess="xml-stripblanks">wl-brief-panel.ui</file>
    <file preprocess="xml-stripblanks">wl-component-dialog.ui</file>
    <file preprocess="xml-stripblanks">wl-component-view.ui</file>
    <file preprocess="xml-stripblanks">wl-components-page.ui</file>
    <file preprocess="xml-stripblanks">wl-evidence-page.ui</file>
    <file preprocess="xml-stripblanks">wl-map-panel.ui</file>
    <file preprocess="xml-stripblanks">wl-policy-page.ui</file>
    <file preprocess="xml-stripblanks">wl-situation-editor.ui</file>
    <file preprocess="xml-stripblanks">wl-strategies-page.ui</file>
    <file preprocess="xml-stripblanks">wl-table-filter.ui</file>
    <file preprocess="xml-stripblanks">wl-table-panel.ui</file>
    <file preprocess="xml-stripblanks">wl-workshop-page.ui</file>
  </gresource>
</gresources>
