<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/wearline/Wearline/planners">
  </gresource>
</gresources>
