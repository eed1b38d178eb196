<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/conical/Explorer/field">
    <file preprocess="xml-stripblanks">field-page.ui</file>
  </gresource>
</gresources>
