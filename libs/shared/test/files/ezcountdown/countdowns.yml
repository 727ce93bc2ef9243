countdowns:
  Regatta:
    type: FIXED_DATE
    target: '2099-07-01 12:00'
    messages:
      format: '{translate:regatta.format}'
    teleport:
      end: Harbour
    firework:
      end:
        location: Harbour
        color: blue
    sounds:
      end: ENTITY_PLAYER_LEVELUP
    start_countdown: weekly
  weekly:
    type: DURATION
    duration: 604800s
    running: true
    target_epoch: 4070908800
    commands:
      end:
        - '/countdown start weekly'
