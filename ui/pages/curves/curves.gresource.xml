<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/conical/Explorer/curves">
    <file preprocess="xml-stripblanks">curves-page.ui</file>
    <file preprocess="xml-stripblanks">pin-list.ui</file>
    <file preprocess="xml-stripblanks">readout.ui</file>
  </gresource>
</gresources>
