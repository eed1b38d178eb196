<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/conical/Explorer/lessons">
    <file>1-tau.conical</file>
    <file>2-order.conical</file>
    <file>3-second-solution.conical</file>
    <file>4-inside.conical</file>
    <file>5-wronskian.conical</file>
    <file>6-breakdown.conical</file>
    <file>7-recurrence.conical</file>
    <file>8-cone-and-ring.conical</file>
    <file>9-half-orders.conical</file>
    <file>10-finding-a-fault.conical</file>
  </gresource>
</gresources>
