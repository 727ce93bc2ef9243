Harbour:
  world: world
  x: 100.5
  y: 65.0
  z: -200.25
  yaw: 90.0
  pitch: 0.0
