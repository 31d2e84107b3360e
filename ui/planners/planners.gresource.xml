<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/wearline/Wearline/planners">
    <file preprocess="xml-stripblanks">wl-planner-origin.ui</file>
    <file preprocess="xml-stripblanks">wl-planner-start.ui</file>
    <file preprocess="xml-stripblanks">wl-planner-view.ui</file>
    <file preprocess="xml-stripblanks">wl-planners-page.ui</file>
  </gresource>
</gresources>
