webhooks:
  - name: 'Town Crier'
    url: 'http://127.0.0.1:9/api/webhooks/1/very-secret'
    enabled: true
    triggers:
      - countdown_end
    embed:
      title: '{countdown} is over'
      color: '#00BFFF'
      image_url: ''
      footer:
        text: 'Fjord'
        icon_url: ''
