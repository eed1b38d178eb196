<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/conical/Explorer/lessons">
    <file>1-tau.conical</file>
  </gresource>
</gresources>
