<?xml version="1.0" encoding="ISO-8859-1"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
 <networkStructure>
  <nodes coordinatesType="geographical">
   <node id="A"><coordinates><x>18.6</x><y>54.2</y></coordinates></node>
   <node id="B"/>
   <node id="C"/>
  </nodes>
  <links>
   <link id="L1">
    <source>A</source><target>B</target>
    <setupCost>10</setupCost>
    <additionalModules><addModule><capacity>155</capacity><cost>100</cost></addModule></additionalModules>
   </link>
   <link id="L2">
    <source>B</source><target>A</target>
    <setupCost>10</setupCost>
    <additionalModules><addModule><capacity>155</capacity><cost>100</cost></addModule></additionalModules>
   </link>
   <link id="L3">
    <source>B</source><target>C</target>
    <preInstalledModule><capacity>40</capacity><cost>3</cost></preInstalledModule>
   </link>
   <link id="L4">
    <source>C</source><target>B</target>
    <preInstalledModule><capacity>40</capacity><cost>3</cost></preInstalledModule>
   </link>
  </links>
 </networkStructure>
 <demands><demand id="D1"><source>A</source><target>C</target><demandValue>5</demandValue></demand></demands>
</network>
