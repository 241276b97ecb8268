# The types of object that the map editor offers, and the defaults of their properties.
objectTypes:
  bat:
    width: 22
    height: 16
    properties:
      across: 0
      down: 0
      seconds: 4
  coin:
    width: 12
    height: 12
  crab:
    width: 20
    height: 16
    properties:
      speed: 0.4
  fish:
    width: 16
    height: 16
    properties:
      seconds: 3
      delay: 0
  flag:
    width: 24
    height: 40
  gull:
    width: 22
    height: 16
    properties:
      across: 0
      down: 0
      seconds: 4
  heart:
    width: 12
    height: 12
  lantern:
    width: 16
    height: 32
  lighthouse:
    width: 40
    height: 96
  mushroom:
    width: 18
    height: 16
  palm:
    width: 48
    height: 56
  raft:
    width: 48
    height: 9
    properties:
      across: 0
      down: 0
      seconds: 4
  stone:
    width: 16
    height: 12
  turtle:
    width: 24
    height: 18
