# A New Year show: a bar through the last day, a title for the last ten seconds, then fireworks.
locations:
  # Put in your own place, or stand there and type /countdown location add plaza.
  plaza: { world: world, x: 0.5, y: 80, z: 0.5 }

countdowns:
  new_year:
    type: RECURRING
    recurring: { month: 1, day: 1, time: '00:00' }
    zone: UTC # or yours, such as America/New_York
    public: true
    display:
      types: [BOSS_BAR, TITLE]
      bossbar: { color: PURPLE }
      windows: { BOSS_BAR: 1d, TITLE: 10s }
      linger: 15s
    messages:
      format: '<gradient:gold:light_purple>New Year in {formatted}</gradient>'
      end: '<rainbow>Happy New Year!</rainbow>'
    milestones:
      - at: [1h, 10m, 1m]
        message: '<gold>{formatted} to go. The show is at the plaza!'
        sound: block.bell.use
    sounds:
      end: ui.toast.challenge_complete
    teleport:
      end: plaza
    firework:
      end:
        location: plaza
        rows: 3
        interval: 20
        effects:
          - { type: BALL_LARGE, colors: [gold, white], fade: orange, count: 8, power: 2 }
          - { type: STAR, colors: '#b266ff', pattern: random, count: 6, offset: { y: 4 } }
    commands:
      end: ['give @a minecraft:cake']
