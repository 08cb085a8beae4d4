# A comment
Creator "by hand"
graph
[
  node [ id 0 label "Z&#252;rich &amp; K&ouml;ln" graphics [ x 1.5 y -2.0 fill "#FFCC00" ] ]
  node [ id 1 label "Zürich & Köln" plant [ racks 4 ] ]
  edge [ source 0 target 1 id "e7" reliability 9.0E-1 ]
  edge [ source 0 target 1 ]
  edge [ source 1 target 1 ]
]
