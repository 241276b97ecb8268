# The types of object that the map editor offers, and the defaults of their properties.
objectTypes:
  chest:
    width: 16
    height: 16
    properties:
      text: ""
  door:
    width: 16
    height: 16
    properties:
      text: ""
  gem:
    width: 16
    height: 16
  house:
    width: 64
    height: 32
    properties:
      text: ""
  key:
    width: 16
    height: 16
  sign:
    width: 16
    height: 16
    properties:
      text: ""
  start:
    width: 16
    height: 16
  turtle:
    width: 16
    height: 16
    properties:
      text: ""
