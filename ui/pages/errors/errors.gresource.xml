<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/conical/Explorer/errors">
    <file preprocess="xml-stripblanks">column-chooser.ui</file>
    <file preprocess="xml-stripblanks">errors-page.ui</file>
    <file preprocess="xml-stripblanks">errors-panel.ui</file>
    <file preprocess="xml-stripblanks">row-list.ui</file>
  </gresource>
</gresources>
