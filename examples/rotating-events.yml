# Three events that follow one another for ever, with five minutes' rest between them.
#
# Only the first is running. Each end starts the next, and the last starts the first again.
countdowns:
  mining_rush:
    type: DURATION
    duration: 30m
    start_countdown: fishing_derby
    restart_delay_seconds: 300
    display:
      types: [BOSS_BAR]
      bossbar: { color: YELLOW }
    messages:
      start: '<gold>Mining Rush! Everyone digs faster for half an hour.'
      format: '<gold>Mining Rush</gold> <gray>{formatted}'
      end: '<gray>Mining Rush is over. Next: the Fishing Derby.'
    commands:
      start: ['effect give @a minecraft:haste 1800 1']

  fishing_derby:
    type: MANUAL
    duration: 20m
    start_countdown: night_hunt
    restart_delay_seconds: 300
    display:
      types: [BOSS_BAR]
      bossbar: { color: BLUE }
    messages:
      start: '<aqua>Fishing Derby! Luck is on your side for twenty minutes.'
      format: '<aqua>Fishing Derby</aqua> <gray>{formatted}'
      end: '<gray>The Fishing Derby is over. Next: the Night Hunt.'
    commands:
      start: ['effect give @a minecraft:luck 1200 2']

  night_hunt:
    type: MANUAL
    duration: 10m
    start_countdown: mining_rush
    restart_delay_seconds: 300
    display:
      types: [BOSS_BAR]
      bossbar: { color: RED }
    messages:
      start: '<red>Night Hunt! Survive ten minutes for a reward.'
      format: '<red>Night Hunt</red> <gray>{formatted}'
      end: '<green>You made it. Next: Mining Rush.'
    milestones:
      - at: 1m
        title: '<red>One minute left'
    commands:
      start: ['time set night']
      end: ['time set day', 'give @a minecraft:golden_apple']
