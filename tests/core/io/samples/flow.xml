<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE instance PUBLIC "" "LiSA.dtd">
<instance>
  <problem><alpha env="F" m="2"/><beta release_times="yes"/><gamma objective="Sum_wiTi"/></problem>
  <values m="2" n="3">
    <processing_times>{ { 4 1 } { 2 6 } { 3 3 } }</processing_times>
    <machine_order>{ { 1 2 } { 1 2 } { 1 2 } }</machine_order>
    <release_times>{ 0 1 2 }</release_times>
    <due_dates>{ 5 9 12 }</due_dates>
    <weights>{ 3 1 2 }</weights>
  </values>
  <schedule m="2" n="3"><plan>{ { 2 3 } { 1 2 } { 3 4 } }</plan></schedule>
</instance>
