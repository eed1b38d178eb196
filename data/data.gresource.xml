<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/conical/Explorer">
    <file>style.css</file>
    <file>lessons/1-tau.conical</file>
  </gresource>
</gresources>
