<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/conical/Explorer/program">
    <file preprocess="xml-stripblanks">program-dialog.ui</file>
  </gresource>
</gresources>
