<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="io.github.wearline.Wearline" path="/io/github/wearline/Wearline/">
    <key name="window-size" type="(ii)">
      <default>(0, 0)</default>
      <summary>Width and height of the window last closed; zeros for the first size</summary>
    </key>
    <key name="window-maximised" type="b">
      <default>false</default>
      <summary>Whether the window last closed was maximised</summary>
    </key>
  </schema>
</schemalist>
