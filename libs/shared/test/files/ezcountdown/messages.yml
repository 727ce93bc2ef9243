prefix: '&b[Fjord] '
use-minimessage: true
defaults:
  format: '{prefix}{name}: {formatted}'
  end: '{prefix}{name} is done'
commands:
  start:
    success: '{prefix}Off goes {name}'
regatta:
  format: '<aqua>Regatta in {formatted}'
