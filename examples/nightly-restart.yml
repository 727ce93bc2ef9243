# A restart at 04:00 every night, with warnings from fifteen minutes before.
#
# `stop` only shuts a server down. Its start script or panel must bring it back.
countdowns:
  nightly_restart:
    type: RECURRING
    recurring:
      time: '04:00'
    zone: UTC # or yours, such as Europe/Berlin
    # A server that was down at 04:00 is not stopped again when it comes back.
    missed_run_policy: SKIP
    display:
      types: [BOSS_BAR, TITLE]
      bossbar: { color: YELLOW, style: SEGMENTED_10 }
      time-format: { style: clock }
      windows: { BOSS_BAR: 15m, TITLE: 10s }
    messages:
      format: '<gold>Restart in <bold>{formatted}'
      end: '<red>Restarting. See you in a minute!'
    milestones:
      - at: [15m, 5m, 1m]
        message: '<yellow>The server restarts in <white>{formatted}</white>.'
        sound: block.note_block.pling
      - at: 1m
        bar_color: RED
        commands: [save-all]
    commands:
      end: [stop]
