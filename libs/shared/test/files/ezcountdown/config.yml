defaults:
  display-types:
    - BOSS_BAR
  update-interval: 1
  visibility: 'all'
  start-on-create: true
  zone: 'Europe/Oslo'
permissions:
  base: 'ezcountdown.use'
  start: 'events.host'
  location:
    add: 'events.builder'
display:
  refresh:
    bossbar-ticks: 1
  time-format:
    pattern: '{hours}t {minutes}m'
    hide-leading-zeros: false
display-overrides:
  force-enable:
    boss_bar: false
