# The mood of each map. `light` is red, green and blue, where 255 is full daylight.
village: { music: lullaby, light: [150, 150, 210], snow: true }
bakery: { music: hearth, light: [225, 200, 200] }
forest: { music: pines, light: [135, 155, 205], snow: true }
cave: { music: depths, light: [85, 80, 150], dark: true }
lair: { music: depths, light: [120, 105, 180] }
