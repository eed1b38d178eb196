<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/conical/Explorer/controls">
    <file preprocess="xml-stripblanks">accuracy-controls.ui</file>
    <file preprocess="xml-stripblanks">main-sliders.ui</file>
    <file preprocess="xml-stripblanks">notice.ui</file>
    <file preprocess="xml-stripblanks">range-entry.ui</file>
    <file preprocess="xml-stripblanks">slider.ui</file>
  </gresource>
</gresources>
