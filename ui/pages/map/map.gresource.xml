<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/conical/Explorer/map">
    <file preprocess="xml-stripblanks">map-bar.ui</file>
    <file preprocess="xml-stripblanks">map-page.ui</file>
  </gresource>
</gresources>
