<?xml version="1.0" encoding="UTF-8"?>
<tileset name="set" tilewidth="8" tileheight="8" tilecount="4" columns="4">
 <image source="tiles.png" width="32" height="8"/>
 <tile id="0" type="solid"><properties><property name="symbol" value="wall"/></properties></tile>
 <tile id="2"><animation><frame tileid="2" duration="200"/><frame tileid="3" duration="200"/></animation></tile>
</tileset>
