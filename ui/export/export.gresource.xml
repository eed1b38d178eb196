<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/conical/Explorer/export">
    <file preprocess="xml-stripblanks">animation-dialog.ui</file>
    <file preprocess="xml-stripblanks">export-dialog.ui</file>
    <file preprocess="xml-stripblanks">figure-dialog.ui</file>
    <file preprocess="xml-stripblanks">table-dialog.ui</file>
  </gresource>
</gresources>
