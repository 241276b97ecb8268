# The types of object that the map editor offers, and the defaults of their properties.
objectTypes:
  baker:
    width: 16
    height: 24
    properties:
      script: ""
  bakery:
    width: 80
    height: 72
    properties:
      says: ""
      light: 0
  barrel:
    width: 16
    height: 20
    properties:
      says: ""
      light: 0
  beacon:
    width: 48
    height: 64
    properties:
      says: ""
      light: 0
  cat:
    width: 16
    height: 16
    properties:
      says: ""
      light: 0
  cave:
    width: 48
    height: 36
    properties:
      says: ""
      light: 0
  chest:
    width: 18
    height: 18
    properties:
      gives: ""
      needs: ""
      says: ""
      light: 0
  crystal:
    width: 18
    height: 22
    properties:
      says: ""
      light: 0
  door:
    width: 16
    height: 16
    properties:
      to: ""
      needs: ""
      says: ""
  dragon:
    width: 64
    height: 52
    properties:
      script: ""
      light: 0
  gate:
    width: 16
    height: 28
    properties:
      needs: ""
      says: ""
  gran:
    width: 16
    height: 24
    properties:
      says: ""
      light: 0
  house:
    width: 80
    height: 72
    properties:
      says: ""
      light: 0
  lamp:
    width: 16
    height: 34
    properties:
      says: ""
      light: 0
  oven:
    width: 48
    height: 48
    properties:
      says: ""
      light: 0
  pip:
    width: 16
    height: 24
    properties:
      script: ""
  shelf:
    width: 32
    height: 38
    properties:
      says: ""
      light: 0
  sign:
    width: 18
    height: 19
    properties:
      says: ""
      light: 0
  snowman:
    width: 18
    height: 26
    properties:
      says: ""
      light: 0
  spawn:
    width: 16
    height: 16
  table:
    width: 32
    height: 24
    properties:
      says: ""
      light: 0
  window:
    width: 12
    height: 13
    properties:
      says: ""
      light: 0
  wisp:
    width: 18
    height: 24
    properties:
      light: 0
